// The worker threads that a call starts. A worker is told its script in its first message, whichever reference to the
// class made it, so that is where our preload is put ahead of the script.
import type { MessagePort } from 'node:worker_threads'
import { load } from '../../base/system.ts'
import { beforeCloning } from '../environment/hook.ts'
import { noticeCalls } from '../hooks/wrap.ts'
import { PRELOAD, type Spawning } from './hook.ts'
import type { Orders } from './protocol.ts'

interface LoadScript {
  type: 'loadScript'
  filename: string
  doEval: unknown
  argv?: string[]
}

/** It is run as evaluated code, and takes away all that Node defines for such code. */
const starter = (orders: Orders, file: string) => `{
  try { require(${JSON.stringify(PRELOAD)}).start(${JSON.stringify(orders)}, require('worker_threads').threadId) } catch {}
  for (const name of ['require', 'module', 'exports', '__filename', '__dirname']) delete globalThis[name]
  delete process._eval
  process.getBuiltinModule('module').runMain(process.argv[1] = ${JSON.stringify(file)})
}`

function toSpawning(port: MessagePort, message: LoadScript): Spawning {
  const { filename, doEval, argv = [] } = message
  const cwd = process.cwd()
  const isFile = doEval === false && !process.execArgv.some((each) => each.startsWith('--input-type'))
  return {
    handle: port,
    cwd: undefined,
    describe: () => ({
      command: 'a worker',
      words: [...(doEval ? [] : [filename]), ...argv].map((word) => [word, cwd]),
      folders: isFile ? [] : [cwd],
      cwd,
      written: [],
      startsNode: isFile,
    }),
    give: (orders) => Boolean(Object.assign(message, { doEval: 'classic', filename: starter(orders, filename) })),
  }
}

export function hookWorkers(onSpawn: (spawning: Spawning) => void): void {
  noticeCalls<MessagePort>(load('node:worker_threads').MessagePort.prototype, 'postMessage', (port, args) => {
    beforeCloning(port, args)
    const message: LoadScript = Object(args[0])
    if (message.type === 'loadScript' && message.doEval !== 'internal') onSpawn(toSpawning(port, message))
  })
}

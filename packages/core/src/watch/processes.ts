// The processes and workers that a call starts. What they read cannot be seen, but their command lines can.

import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { load } from '../base/system.ts'
import { listeners } from './current.ts'
import { beforeCloning } from './environment.ts'
import { noticeCalls } from './wrap.ts'

interface Spawning {
  file?: string
  args?: unknown[]
  cwd?: string
}

function report(command: string, words: unknown[], cwd: string | undefined): void {
  // A shell is given its whole command as one word, and an option may have its file after an equals sign.
  const split = (word: string) => [
    word,
    ...(word.match(/"[^"]*"|'[^']*'|[^\s"'=;&|<>()]+/g) ?? []).map((each) => each.replace(/^["']|["']$/g, '')),
  ]
  for (const listener of listeners()) {
    if (!cwd || !path.isAbsolute(cwd)) listener.used('working folder')
    listener.started(command, words.map(String).flatMap(split), cwd ?? process.cwd())
  }
}

function onSpawn(_: unknown, [options]: unknown[]): void {
  const { file = '', args = [], cwd } = options as Spawning
  report(file, [file, ...args], cwd || undefined)
}

export function hookProcesses(): void {
  noticeCalls(load('node:child_process').ChildProcess.prototype, 'spawn', onSpawn)
  const { binding } = process as unknown as { binding(name: string): object }
  if (binding.name !== 'deprecated') {
    noticeCalls(
      attempt(() => binding('spawn_sync')),
      'spawn',
      onSpawn,
    )
  }
  // A worker is told its script in its first message.
  noticeCalls(load('node:worker_threads').MessagePort.prototype, 'postMessage', (port, args) => {
    beforeCloning(port, args)
    const { type, filename, argv, doEval } = Object(args[0])
    if (type === 'loadScript') report('a worker', [...(doEval ? [] : [filename]), ...(argv ?? [])], undefined)
  })
}

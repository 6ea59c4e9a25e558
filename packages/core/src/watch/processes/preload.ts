// Loaded first by each Node process and worker that a watched call starts. It logs what that reads, before it is read.
// All that is imported here is paid for by every child.
import fs from 'node:fs'
import Module from 'node:module'
import { attempt } from '../../base/attempt.ts'
import { asOwnAccess } from '../../base/own-access.ts'
import { type Listener, running, setEnclosing } from '../current.ts'
import { beforeCloning, endListing, watchedEnvironment } from '../environment/hook.ts'
import { hookFileSystem } from '../files/hook.ts'
import { formsOfAccess, unseenAmong } from '../files/proof.ts'
import { hookSqlite } from '../files/sqlite.ts'
import { type Content, isOnlyNumber, madeBy } from '../files/writes.ts'
import { callerIn, isProjects, rulesAt, stackFrames } from '../frames.ts'
import { hookResolving } from '../modules/hook.ts'
import { noticeCalls } from '../wrap.ts'
import { hookSpawning, PRELOAD } from './hook.ts'
import { type Event, ORDERS_VARIABLE, type Orders } from './protocol.ts'

const { openSync, writeSync, statSync, readFileSync, constants } = fs
const statOf = (file: string) => attempt(() => statSync(file, { throwIfNoEntry: false }))

function contentOf(file: string): Content | null {
  if (!statOf(file)?.isFile()) return null
  const bytes = readFileSync(file)
  const digest = process.getBuiltinModule('crypto').hash('sha256', bytes).slice(0, 32)
  return { digest, size: bytes.length, isNumber: isOnlyNumber(bytes) }
}

function listenerFor(log: (...event: Event) => void): Listener {
  const seen = new Set<string>()
  const isNew = (id: string) => seen.size !== seen.add(id).size
  const isOwnCode = () => [callerIn(stackFrames(12)) ?? []].flat().some(isProjects)
  return {
    ownVariables: 'always',
    handsOn: () => false,
    read(kind, file) {
      // Who asks matters only outside the packages, and is slow to find out.
      if (isNew(`${kind} ${file}`)) log('read', kind, file, !/node_modules[/\\][^.]/.test(file) && isOwnCode())
    },
    wrote(file, isMoved) {
      if (isMoved) this.read('file', file)
      if (isNew(`wrote ${file}`)) {
        log('wrote', file, madeBy(file, statOf), seen.has(`file ${file}`) ? contentOf(file) : null)
      }
    },
    opened: (file) => isNew(`opened ${file}`) && log('opened', file, contentOf(file)),
    sought: (name, importer) => isNew(`${name} from ${importer}`) && log('sought', name, importer),
    used: (kind, name = '') => isNew(`used ${kind} ${name}`) && log('used', kind, name),
    doubt(why) {
      log('doubt', why)
      return () => {}
    },
  }
}

/** A package manager reads many variables, and none for the sake of what it runs. */
const isLauncher = () =>
  rulesAt({ file: attempt(() => fs.realpathSync(process.argv[1]!)) ?? '', line: 0 })?.startsPrograms

export function start(orders: Orders, thread: number): void {
  // The log is never made here: where it is gone, the call has ended.
  const fd = openSync(orders.log, constants.O_WRONLY | constants.O_APPEND)
  const from = `${process.pid}.${thread}`
  const log = (...event: Event) => void writeSync(fd, `${JSON.stringify([orders.top, from, ...event])}\n`)
  const listener = listenerFor(log)
  hookFileSystem()
  hookSqlite()
  hookResolving(Module)
  if (orders.proved !== process.version && unseenAmong(formsOfAccess())) return
  let launches = 0
  hookSpawning((spawning) => {
    const [id, launch] = [`${from} ${launches++}`, spawning.describe()]
    if (launch.startsNode) spawning.give({ ...orders, launch: id })
    log('launched', id, launch)
  })
  process.on('worker', ({ threadId }) => log('thread', `${process.pid}.${threadId}`))
  process.on('exit', () => {
    asOwnAccess(endListing)
    log('ended')
  })
  if (isLauncher()) delete process.env[ORDERS_VARIABLE]
  else {
    // Worker threads find their orders in the real one.
    process.env = watchedEnvironment(process.env, ORDERS_VARIABLE)
    keepCloneable()
  }
  log('began', orders.launch, Date.now())
  running.add(listener)
  setEnclosing(() => [listener])
}

function keepCloneable(): void {
  noticeCalls(globalThis.MessagePort.prototype, 'postMessage', beforeCloning)
  if (Reflect.get(globalThis, 'structuredClone')) noticeCalls(globalThis, 'structuredClone', beforeCloning)
}

/** As a preload. A worker that its parent started is given its orders by `start` instead. */
function obey(): void {
  const orders: Orders = JSON.parse(process.env[ORDERS_VARIABLE]!)
  if (process.env.NODE_OPTIONS?.includes(JSON.stringify(PRELOAD))) {
    if (orders.options === undefined) delete process.env.NODE_OPTIONS
    else process.env.NODE_OPTIONS = orders.options
  }
  // Node marks what a thread may not do, which spares a process from loading a module to ask.
  start(orders, 'disabled' in process.abort ? process.getBuiltinModule('worker_threads').threadId : 0)
}

if (process.env[ORDERS_VARIABLE]) attempt(() => asOwnAccess(obey))

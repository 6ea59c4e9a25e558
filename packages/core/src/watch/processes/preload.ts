// Loaded first by each Node process and worker that a watched call starts. It logs what that reads.
// All that is imported here is paid for by every child.
import { EventEmitter } from 'node:events'
import fs from 'node:fs'
import Module from 'node:module'
import { attempt } from '../../base/attempt.ts'
import { asOwnAccess } from '../../base/own-access.ts'
import { PACKAGE_MANAGER } from '../../libraries/launchers.ts'
import { beforeCloning, endListing, hookStructuredClone, watchedEnvironment } from '../environment/hook.ts'
import { hookFileSystem } from '../files/hook.ts'
import { formsOfAccess, prove } from '../files/proof.ts'
import { hookSqlite } from '../files/sqlite.ts'
import { type Content, isOnlyNumber, madeBy } from '../files/writes.ts'
import { type Listener, running, setEnclosing } from '../hooks/listeners.ts'
import { callerIn, isProjects, stackFrames } from '../hooks/stack.ts'
import { noticeCalls } from '../hooks/wrap.ts'
import { onResolve } from '../modules/hook.ts'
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

function listenerFor(log: (...event: Event) => void, { workspace }: Orders): Listener {
  // Who asks is slow to find out, and matters only where tools keep their caches.
  const mayBeScratch = (file: string) =>
    file.includes('node_modules')
      ? /node_modules[/\\]\.(?!pnpm)/.test(file)
      : !file.startsWith(workspace) && !workspace.startsWith(file)
  const seen = new Set<string>()
  const isNew = (id: string) => seen.size !== seen.add(id).size
  const isOwnCode = () => [callerIn(stackFrames(14)) ?? []].flat().some(isProjects)
  return {
    ownVariables: 'always',
    handsOn: () => false,
    read(kind, file) {
      if (isNew(`${kind} ${file}`)) log('read', kind, file, mayBeScratch(file) && isOwnCode())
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

/** Reads are written in batches, and all else at once. A thread may be ended without warning, and so holds none back. */
function logTo(fd: number, start: [top: string, from: string], isThread: boolean): (...event: Event) => void {
  const { nextTick } = process
  const held: Event[] = []
  let hasEnded = isThread
  const flush = () => held.length > 0 && attempt(() => writeSync(fd, `${JSON.stringify([...start, held.splice(0)])}\n`))
  return (...event) => {
    hasEnded ||= event[0] === 'ended'
    held.push(event)
    if (hasEnded || (event[0] !== 'read' && event[0] !== 'sought' && event[0] !== 'used')) flush()
    else if (held.length === 1) nextTick(flush)
  }
}

export function start(orders: Orders, thread: number): void {
  // The log is never made here: where it is gone, the call has ended.
  const fd = openSync(orders.log, constants.O_WRONLY | constants.O_APPEND)
  const from = `${process.pid}.${thread}`
  const log = logTo(fd, [orders.top, from], thread > 0)
  const listener = listenerFor(log, orders)
  hookFileSystem()
  hookSqlite()
  noticeCalls(Module, '_resolveFilename', onResolve)
  if (orders.proved !== process.version && prove(formsOfAccess())()) return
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
  // A package manager reads many variables, and none for the sake of what it runs.
  if (PACKAGE_MANAGER.test(process.argv[1] ?? '')) delete process.env[ORDERS_VARIABLE]
  else {
    // Worker threads find their orders in the real one.
    process.env = watchedEnvironment(process.env, ORDERS_VARIABLE)
    keepCloneable(thread > 0)
  }
  log('began', orders.launch, Date.now())
  running.add(listener)
  setEnclosing(() => [listener])
}

function keepCloneable(isThread: boolean): void {
  const hookPorts = () => noticeCalls(globalThis.MessagePort.prototype, 'postMessage', beforeCloning)
  // Ports are slow to load. A Worker is an emitter, and is set up as one before it sends anything.
  if (isThread) hookPorts()
  else noticeCalls<object>(EventEmitter, 'init', (emitter) => 'postMessage' in emitter && hookPorts())
  hookStructuredClone(globalThis)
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

if (process.env[ORDERS_VARIABLE]) attempt(obey)

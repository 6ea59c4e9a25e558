// A server in the test's own process is the code under test. A question to it is a cached call of its handler, and
// anything else reaches it.
import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage, ServerResponse } from 'node:http'
import net from 'node:net'
import { getOrMake } from '../../base/maps.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import { Asking } from '../asking.ts'
import { patch } from '../driver.ts'
import { engine } from '../engine.ts'
import { isThisMachine } from '../hosts.ts'
import type { Recorder } from '../recorder.ts'
import type { Request } from '../request.ts'
import { asHandler, inCallersScope } from '../scope.ts'
import type { TestFile } from '../test-file.ts'
import { type Stored, textOf } from './answer.ts'
import { type Head, labelOf, mayHaveHeaders, portOf } from './parts.ts'
import type { Outgoing } from './tap.ts'

const servers = new Set<net.Server>()
let isWatching = false

export function watchServers(): void {
  if (isWatching) return
  isWatching = true
  const add = (server: net.Server) => {
    if (servers.size !== servers.add(server).size) server.once('close', () => servers.delete(server))
  }
  const handles: unknown[] = Reflect.get(process, '_getActiveHandles')?.() ?? []
  for (const handle of handles) if (handle instanceof net.Server) add(handle)
  patch(net.Server.prototype, 'listen', (server, listen, args: unknown[]) => [listen(...args), add(server)][0])
  subscribe('net.server.socket', (message) => add(Reflect.get((message as { socket: object }).socket, 'server')))
}

export function ownServerAt({ origin, connection: { socketPath } }: Head): net.Server | undefined {
  return [...servers].find((server) => {
    const address = server.address()
    if (socketPath || typeof address === 'string') return address === socketPath
    return address?.port === portOf(origin) && isThisMachine(origin.hostname)
  })
}

/** A request on its way to the server, and what its handler was seen to do. */
interface Visit {
  server: net.Server
  head: Head
  enter(action: () => unknown): unknown
  /** Whether the handler is known to have run for it, inside its call. */
  wasSeen?: boolean
  hasAsked?: boolean
}

const coming = new Set<Visit>()

const isLike = (head: Head, { method, url, headers }: IncomingMessage) =>
  method === head.method.toUpperCase() && url === head.path && mayHaveHeaders(head, (name) => headers[name])

/** Has the handler run in the scope that this is called in. Nothing but its looks says which request is whose. */
function expectVisit(server: net.Server, head: Head, recorder: Recorder): Visit {
  patch(net.Server.prototype, 'emit', (self, emit, args: [string, IncomingMessage, ServerResponse]) => {
    const [event, incoming] = args
    const like =
      event === 'request' ? [...coming].filter((each) => each.server === self && isLike(each.head, incoming)) : []
    if (like.length === 0) return emit(...args)
    const visit = like[0]!
    coming.delete(visit)
    for (const each of like) each.wasSeen ??= like.length === 1
    const own = incoming.emit.bind(incoming) as (...args: unknown[]) => boolean
    incoming.emit = (...more: unknown[]) => visit.enter(() => own(...more)) as boolean
    return visit.enter(() => emit(...args))
  })
  const enter = (action: () => unknown) => asHandler(recorder, () => (visit.hasAsked = true), action)
  const visit: Visit = { server, head, enter: inCallersScope(enter) }
  for (const each of coming) if (!each.server.listening) coming.delete(each)
  coming.add(visit)
  return visit
}

/** For each test file: why every request reaches its servers, and why every one reaches a handler. */
const reasons = new WeakMap<TestFile, { all?: string; byHandler: WeakMap<object, string> }>()
const reasonsIn = (file: TestFile) => getOrMake(reasons, file, () => ({ byHandler: new WeakMap() }))

export function noteOwnChange(file: TestFile): void {
  reasonsIn(file).all = 'it follows a change to a server in this process'
}

/** To be called just before the request is sent. */
export function reachOwnServer(
  server: net.Server,
  head: Head,
  recorder: Recorder,
  isChange: boolean,
  why: string,
): void {
  recorder.letThrough(labelOf(head), isChange ? 'it is a change to a server in this process' : why)
  if (isChange) noteOwnChange(recorder.file)
  expectVisit(server, head, recorder)
}

/** A server's port is in no key, since it is often a new one in each run. */
const mentions = (stored: Stored, port: number) =>
  new RegExp(`(?<!\\d)${port}(?!\\d)`).test(JSON.stringify(stored.headers) + textOf(stored))

export async function askOwnServer(
  server: net.Server,
  { head, send }: Outgoing,
  request: Request<Stored>,
  recorder: Recorder,
): Promise<Stored | undefined> {
  const known = reasonsIn(recorder.file)
  const [handler, another] = server.listeners('request') as AnyFunction[]
  const reach = (why: string) => void [reachOwnServer(server, head, recorder, request.nature === 'change', why), send()]
  const why = known.all ?? (handler && !another ? known.byHandler.get(handler) : 'its server has no one handler')
  if (why || request.nature === 'change') return reach(why!)

  let visit: Visit
  const { port: _, ...parts } = request.parts
  const sendWatched: Request<Stored>['send'] = (...args) => {
    visit = expectVisit(server, head, recorder)
    request.send(...args)
  }
  const asking = new Asking({ ...request, parts, handler, send: sendWatched } as Request, recorder)
  await asking.identify()
  if (recorder.call.session.flags.frozen && !(await asking.hasEntry())) {
    const released = await asReleased({ ...request, doubt: 'its server is in this process' }, recorder)
    return released ? (released.share(() => false) as Promise<Stored>) : reach('it has no entry')
  }
  if (!asking.isKeyed) return reach(known.byHandler.set(handler!, 'its handler cannot be keyed').get(handler!)!)
  const isToStore = (stored: unknown) => {
    coming.delete(visit)
    if (visit.hasAsked) known.byHandler.set(handler!, 'its handler makes requests of its own')
    const isPlain = stored !== undefined && !asking.fault?.doubt && !mentions(stored as Stored, portOf(head.origin))
    return isPlain && visit.wasSeen === true && !visit.hasAsked && !known.all
  }
  const stored = await asking.share(isToStore)
  // A frozen run would still serve that entry.
  const released = stored ? undefined : await asReleased(request, recorder)
  if (released) await engine.records.remove(recorder, released.key)
  return stored as Stored | undefined
}

/** Undefined unless the request has an older entry, which was stored with no regard to the handler. */
async function asReleased(request: Request<Stored>, recorder: Recorder): Promise<Asking | undefined> {
  const released = new Asking(request as Request, recorder)
  await released.identify()
  return (await released.hasReleasedEntry()) ? released : undefined
}

// Which replayed call, if any, the running code is part of.
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'
import { portablePath } from '../base/disk.ts'
import { redactedIn } from '../base/redacted.ts'
import type { Engine } from '../call/replay.ts'
import type { Call, Session } from '../call/session.ts'
import { failJestTest } from '../libraries/jest.ts'
import { failVitestTest } from '../libraries/vitest.ts'
import { Recorder } from './recorder.ts'

export interface Address {
  host: string
  port: number
}

export let engine: Engine
/** Null where requests go to their servers whatever the settings say. */
const storage = new AsyncLocalStorage<Recorder | null>()
/** The sessions with `replayHosts`, each with the recorder of the test that last made a request. */
export const ambient = new Map<Session, { owner: string; recorder: Recorder } | undefined>()
let realm: { session: Session; file: string | undefined; written: Set<string> } | undefined

export function connect(given: Engine): void {
  engine = given
}

export function setRealm(session: Session): void {
  if (realm?.session.globals === session.globals) return
  // Jest has gone on to another test file.
  ambient.clear()
  realm = { session, file: session.testFile(), written: new Set() }
}

export const currentSession = () => realm?.session

/** The databases that this test file has written to. */
export function writtenInFile(): Set<string> {
  const file = realm!.session.testFile()
  if (realm!.file !== file) realm = { ...realm!, file, written: new Set() }
  return realm!.written
}

export const inside = <T>(recorder: Recorder, action: () => T): T => storage.run(recorder, action)

export const outside = <T>(action: () => T): T => storage.run(null, action)

/** A driver calls back from whichever call opened the connection, or last released it. */
export function inCallersScope<T>(callback: T): T {
  return typeof callback === 'function' ? (AsyncResource.bind(callback as () => void) as T) : callback
}

function isListed(patterns: string[], { host, port }: Address): boolean {
  const name = host.includes(':') && !host.startsWith('[') ? `[${host}]` : host.toLowerCase()
  return patterns.some((pattern) =>
    [name, `${name}:${port}`].some((each) =>
      pattern.startsWith('*') ? each.endsWith(pattern.slice(1)) : each === pattern,
    ),
  )
}

/** With `replayHosts`, each test is one replayed call. */
function recorderOfTest(session: Session): Recorder {
  const owner = session.owner()
  const last = ambient.get(session)
  if (last?.owner === owner) return last.recorder
  const { defaults: options, globals, root } = session
  const file = session.testFile()
  const call: Call = {
    session,
    fn: () => {},
    name: '',
    label: '',
    receiver: undefined,
    isMethod: false,
    args: [],
    options,
    redacted: redactedIn(options.redact, globals),
    isSync: false,
    isInFirstTick: true,
    site: () => (file ? portablePath(file, root) : '(unknown)'),
  }
  const recorder = new Recorder(call, engine, (error) => failVitestTest(globals, error) || failJestTest(globals, error))
  ambient.set(session, { owner, recorder })
  return recorder
}

/** What answers a request to `address` that is made now. */
export function recorderFor(address: Address): Recorder | undefined {
  const own = storage.getStore()
  if (own === null) return undefined
  if (own?.isOpen) return own
  for (const session of ambient.keys()) {
    if (isListed(session.replayHosts, address) && !session.defaults.bypass) return recorderOfTest(session)
  }
  own?.noteLateRequest()
  return undefined
}

/** Whatever the address, for noting a write. */
export const enclosingRecorder = () => storage.getStore() ?? undefined

// Which replayed call, if any, the running code is part of.
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'
import { portablePath } from '../base/disk.ts'
import { redactedIn } from '../base/redacted.ts'
import type { Call, Session } from '../call/session.ts'
import { failJestTest } from '../libraries/jest.ts'
import { failVitestTest } from '../libraries/vitest.ts'
import { type Address, isHostListed } from './hosts.ts'
import { Recorder } from './recorder.ts'
import { TestFile } from './test-file.ts'

/** Null where requests go to their servers whatever the settings say. */
const storage = new AsyncLocalStorage<Recorder | null | undefined>()
/** The sessions with `replayHosts`, each with the recorder of the test that last made a request. */
export const ambient = new Map<Session, { owner: string; recorder: Recorder } | undefined>()
/** Told of each request that the handler of a server in this process makes. */
const handlers = new AsyncLocalStorage<() => void>()
let realm: { session: Session; file: TestFile } | undefined

export function setRealm(session: Session): void {
  if (realm?.session.globals === session.globals) return
  // Jest has gone on to another test file.
  ambient.clear()
  realm = { session, file: new TestFile(session) }
}

export const currentSession = () => realm?.session

export function currentFile(): TestFile {
  const { session, file } = realm!
  if (!file.isRunningIn(session)) realm = { session, file: new TestFile(session) }
  return realm!.file
}

export const inside = <T>(recorder: Recorder, action: () => T): T => storage.run(recorder, action)

export const outside = <T>(action: () => T): T => storage.run(null, action)

/** Runs a handler of a server in this process as a part of the call that asked it. */
export function asHandler<T>(recorder: Recorder, onRequest: () => void, action: () => T): T {
  return handlers.run(onRequest, () => storage.run(recorder.isWholeTest ? undefined : recorder, action))
}

/** A driver calls back from whichever call opened the connection, or last released it. */
export function inCallersScope<T>(callback: T): T {
  if (typeof callback !== 'function') return callback
  // AsyncResource.bind makes two deprecation wrappers for each function, which cost more than all the rest of it.
  const scope = new AsyncResource('testmemo')
  function bound(this: unknown, ...args: unknown[]) {
    return scope.runInAsyncScope(callback as (...args: unknown[]) => unknown, this, ...args)
  }
  return Object.defineProperty(bound, 'length', { value: callback.length }) as T
}

/** Gives the means to run something later in the scope that this is called in. */
export const keepScope = () => inCallersScope(<T>(action: () => T) => action())

/** With `replayHosts`, each test is one replayed call. */
function recorderOfTest(session: Session): Recorder {
  const owner = session.owner()
  const last = ambient.get(session)
  if (last?.owner === owner && last.recorder.file === currentFile()) return last.recorder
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
  const failTest = (error: Error) => failVitestTest(globals, error) || failJestTest(globals, error)
  const recorder = new Recorder(call, currentFile(), failTest)
  ambient.set(session, { owner, recorder })
  return recorder
}

/** What answers a request to `address` that is made now. */
export function recorderFor(address: Address): Recorder | undefined {
  handlers.getStore()?.()
  const recorder = findRecorder(address)
  recorder?.noteStack()
  return recorder
}

function findRecorder(address: Address): Recorder | undefined {
  const own = storage.getStore()
  if (own === null) return undefined
  if (own?.isOpen) return own
  for (const session of ambient.keys()) {
    if (isHostListed(session.replayHosts, address) && !session.defaults.bypass) return recorderOfTest(session)
  }
  own?.noteLateRequest()
  return undefined
}

/** Whatever the address, for noting a write. */
export const enclosingRecorder = () => storage.getStore() ?? undefined

// Where the engine and the fixtures meet. They are a bundle of their own, loaded when the first one is asked for.

import { asOwnAccess } from '../../base/own-access.ts'
import { awaitOwnWork } from '../../base/own-work.ts'
import { runSteps, type Steps } from '../../base/steps.ts'
import { load } from '../../base/system.ts'
import { noticeSocketWrites } from '../../watch/hooks/sockets.ts'
import { attach, attached, detach, share, shared } from '../entries/attachments.ts'
import { type Request, start } from '../operations.ts'
import { perform } from '../perform.ts'
import { enclosing, unwatched } from '../running/nesting.ts'
import { type Call, type Fixture, type Outcome, type Session, warn } from '../session.ts'
import { noteContent } from './copy-names.ts'

/** What the fixtures need of the engine. */
export interface FixtureEngine {
  /** Takes a set-up through the one call path. `prepare` is given the call before it has a key. */
  call(session: Session, request: Request, prepare: (call: Call) => Promise<Fixture>): Promise<Outcome>
  attach(call: Call, id: string, bytes: Buffer): Promise<void>
  attached(call: Call, id: string): Promise<Buffer | undefined>
  detach(call: Call, id: string): Promise<void>
  share(call: Call, id: string, bytes: Buffer): Promise<void>
  shared(call: Call, id: string): Promise<Buffer | undefined>
  noticeSocketWrites(notice: (socket: object, chunks: (Buffer | string)[]) => void): void
  /** Of the set-up that is running. */
  mayHaveStartedProcess(): boolean
  /** These two keep our own work out of what a call is seen to do: the first for the file system, the second for all else. */
  asOwnAccess<T>(action: () => T): T
  unwatched<T>(action: () => T): T
  /** For what a build does only so as to be kept, which is no part of the set-up's duration. */
  awaitOwnWork<T>(action: () => Promise<T>): Promise<T>
  /** For what a build would go on to do with the cache off, which is a part of it. */
  noteSpared(ms: number): void
  noteContent(contentKey: string, database: string, build: string): void
  warn(session: Session, id: string, text: string): void
}

const engine: FixtureEngine = {
  async call(session, request, prepare) {
    return start(session, request, function* (call): Steps<Outcome> {
      call.kind = 'set-up'
      const { cacheIf } = call.options
      const ofValue = cacheIf && ((stored: unknown) => cacheIf(Object(stored).value))
      call.options = { ...call.options, cacheIf: ofValue }
      call.fixture = (yield prepare(call)) as Fixture
      call.terms = call.fixture.terms
      const outcome = yield* perform(call)
      const problem = call.fixture.hasCopy() ? undefined : yield call.fixture.restore(outcome.value)
      if (!problem) return outcome
      // What was built a moment ago is gone, so the caller gets a set-up of its own.
      call.options.bypass = true
      return yield* perform(call)
    })
  },
  attach: (...args) => awaitOwnWork(async () => runSteps(attach(...args))),
  attached: async (...args) => runSteps(attached(...args)),
  detach: async (...args) => runSteps(detach(...args)),
  share: async (...args) => runSteps(share(...args)),
  shared: async (...args) => runSteps(shared(...args)),
  noticeSocketWrites,
  mayHaveStartedProcess: () => enclosing()[0]?.watcher?.hasStartedAny ?? true,
  asOwnAccess,
  unwatched,
  awaitOwnWork,
  noteSpared: (ms) => enclosing()[0]?.sheet.addSpared(ms),
  noteContent,
  warn,
}

let loaded: typeof import('../../fixtures/index.ts') | undefined

export function fixtures(): typeof import('../../fixtures/index.ts') {
  if (!loaded) {
    loaded = load('./fixtures.cjs')
    loaded!.connect(engine)
  }
  return loaded!
}

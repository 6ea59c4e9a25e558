// Where the engine and the fixtures meet. They are a bundle of their own, loaded when the first one is asked for.

import { asOwnAccess } from '../base/own-access.ts'
import { awaitOwnWork } from '../base/own-work.ts'
import { runSteps, type Steps } from '../base/steps.ts'
import { load } from '../base/system.ts'
import type { FixtureEngine } from '../fixtures/engine.ts'
import { noticeSocketWrites } from '../watch/sockets.ts'
import { attach, attached, detach, share, shared } from './attachments.ts'
import { noteContent } from './copies.ts'
import { enclosing, unwatched } from './nesting.ts'
import { start } from './operations.ts'
import { perform } from './perform.ts'
import { type Fixture, type Outcome, warn } from './session.ts'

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

let loaded: typeof import('../fixtures/index.ts') | undefined

export function fixtures(): typeof import('../fixtures/index.ts') {
  if (!loaded) {
    loaded = load('./fixtures.cjs')
    loaded!.connect(engine)
  }
  return loaded!
}

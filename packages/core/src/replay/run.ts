import { runSteps } from '../base/steps.ts'
import { now } from '../base/system.ts'
import { type Call, type Outcome, reportUnstored } from '../call/session.ts'
import { concludeCall } from './conversation/index.ts'
import { Recorder } from './recorder.ts'
import { currentFile, inside } from './scope.ts'

export async function runReplayed(call: Call): Promise<Outcome> {
  const { fn, receiver, args, options, session } = call
  const recorder = new Recorder(call, currentFile())
  recorder.noteStack()
  const startedAt = now()
  // Awaited in here, because a query builder sends nothing until `then` is called.
  const [ending] = await Promise.allSettled([inside(recorder, async () => await Reflect.apply(fn, receiver, args))])
  const createdAt = now()
  await recorder.close()
  try {
    // The client may have caught it, or wrapped it in an error of its own.
    if (recorder.failure) throw recorder.failure
    if (ending.status === 'rejected') throw ending.reason
    const { value } = ending
    recorder.isUnwanted = options.cacheIf !== undefined && !(await options.cacheIf(value))
    if (recorder.isUnwanted) reportUnstored(call, 'cacheIf refused its result')
    for (const key of recorder.isUnwanted ? recorder.written : []) await runSteps(session.cache('main').delete(key))
    return { value, key: undefined, createdAt, durationMs: createdAt - startedAt, ...recorder.verdict }
  } finally {
    await concludeCall(recorder)
  }
}

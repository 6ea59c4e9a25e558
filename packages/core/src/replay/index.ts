// Replay's entry point. It shares no module state with the engine, which hands it what it needs.
import type { Engine, Replay } from '../call/bridges/replay.ts'
import { concludeCall } from './conversation/index.ts'
import { watchDrivers } from './drivers.ts'
import { connect } from './engine.ts'
import { runReplayed } from './run.ts'
import { ambient, currentFile, outside, setRealm } from './scope.ts'

export function start(engine: Engine): Replay {
  connect(engine)
  return {
    run(call) {
      setRealm(call.session)
      watchDrivers(call.session, currentFile())
      return runReplayed(call)
    },
    watch(session) {
      setRealm(session)
      if (session.replayHosts.length > 0) ambient.set(session, undefined)
      watchDrivers(session)
    },
    unwatch(session) {
      const { recorder } = ambient.get(session) ?? {}
      if (recorder) session.finishInBackground(concludeCall(recorder))
      ambient.delete(session)
    },
    outside,
  }
}

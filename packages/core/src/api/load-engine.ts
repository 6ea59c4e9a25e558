import vm from 'node:vm'
import { browserModeError, TestmemoError } from '../base/errors.ts'

export type Engine = typeof import('../engine.ts')

/** Node's own `require`, reached through the real process object: a test's sandbox has copies of both. */
export function loadOutside<Exports>(bundle: string): Exports {
  if (typeof process === 'undefined' || !process.versions?.node) throw browserModeError()
  const real: NodeJS.Process = vm.runInThisContext('process')
  if (!real.getBuiltinModule) {
    throw new TestmemoError(
      'TESTMEMO_UNSUPPORTED_RUNTIME',
      `testmemo does not run on Node ${real.versions.node}.`,
      'Use Node 20.19 or later.',
    )
  }
  return real.getBuiltinModule('module').createRequire(import.meta.url)(bundle)
}

export const loadEngine = () => loadOutside<Engine>('./engine.cjs')

import type { FilesContext } from '../files/fingerprint.ts'
import type { Runner } from './effects/runner.ts'

/** What watching needs from the project and the run. */
export interface WatchContext extends FilesContext {
  flags: { frozen?: boolean }
  /** Undefined outside a test runner. */
  runner: Runner | undefined
  /** When the run, or in watch mode this rerun, began. Undefined where no main process says. */
  runStartedAt(): number | undefined
  /** Has the runner wait for `cleanUp` once the test file's own hooks have run, or the process, once it is idle. */
  afterFile(cleanUp: () => Promise<void>): () => void
}

import type { AssertionTally } from './assertions.ts'
import type { Recording } from './coverage/recording.ts'

/** What is gathered while a call runs. The cached calls inside it add theirs. */
export interface EffectLog {
  assertions: AssertionTally
  recording: Recording | undefined
  /** Why its counts cannot be relied on. */
  coverageDoubt?: string | undefined
  advanced?: string | undefined
}

import type { Redacted } from '../../base/redacted.ts'

/** Text that differs between machines, and counts by what it stands for. */
export interface Masks {
  root: string
  redacted: Redacted
}

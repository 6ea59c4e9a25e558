// What a scan's workers hand to its main process, for each test file.
import type { Redacted } from '../base/redacted.ts'
import type { Project } from '../run/settings.ts'
import type { Finding } from './result.ts'

/** The project's code that a test or a hook called. */
export interface Caller {
  /** Left out where the test or hook did the work itself. */
  name?: string | undefined
  file: string
  line?: number | undefined
}

export interface Work {
  caller: Caller
  role: Finding['role']
  ms: number
}

/** One hook's or test's run of statements that change a database. */
export interface SetUp extends Work {
  /** Such as `PostgreSQL`. */
  database: string
  /** A digest of each, without its values. */
  statements: string[]
  hasSchema: boolean
}

/** All of a file's requests to one server. */
export interface Wait extends Work {
  host: string
  port: number
  isDatabase: boolean
  count: number
  /** How many of them may have changed something. */
  changes: number
}

export interface Child extends Work {
  command: string
}

export interface Busy extends Work {
  /** At least how often it was called. */
  calls: number
  pgliteMs: number
}

export interface Works {
  setUps: SetUp[]
  waits: Wait[]
  children: Child[]
  busy: Busy[]
  /** The functions that wrote to a server or started one, which a hit would not do. */
  withEffects: Caller[]
}

export interface Sightings extends Works {
  ms: number
  /** As the runner loaded them. None where its config has no plugin. */
  projects: Project[]
  /** Each value that a variable named by `redact` had in this file. No text here has been cleaned of them. */
  secrets: Redacted
}

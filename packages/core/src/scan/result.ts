// What a scan found. The terminal, `--json` and the report all show this.

export interface Finding {
  kind: 'database' | 'host' | 'process' | 'function'
  /** The function or the host. */
  name: string
  /** `file:line`, from the project's root. */
  place: string
  /** `set-up` is what hooks and a file's top level do. What tests do themselves may be the code under test. */
  role: 'set-up' | 'test'
  /** How long it took, and what a warm run would gain. Both are added up over all workers. */
  ms: number
  gainMs: number
  files: number
  /** One sentence that says all of the above. */
  text: string
  /** The line to write. */
  code: string
  /** What must hold for that line to be right. */
  caution?: string | undefined
}

export interface Scan {
  at: number
  runner: 'vitest' | 'jest'
  exitCode: number
  files: number
  /** In tests, hooks and loading, added up over all workers. */
  ms: number
  /** The largest gain first. */
  findings: Finding[]
  /** A sentence for each thing that was seen, and that a cache would not help. */
  notWorth: string[]
}

/** The last scan is a note of the kind `last-run`, under this subject. */
export const SCAN_NOTE = 'scan'

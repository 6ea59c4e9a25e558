// A test file's requests as they are stored: one entry, which is aged and evicted whole.

/** One request. */
export interface Turn {
  /** Equal for two requests that a server could not tell apart. It begins with the request's key. */
  id: string
  label: string
  nature: Nature
  /** A digest of its test. */
  owner: string
  /** For a request of a suite's hook, where in the file that ran. */
  hook?: string | undefined
  /** In milliseconds from the file's first request: when it was made, and when its answer began. */
  sent: number
  answered: number
  durationMs: number
  /** Set where it is answered by an entry of its own, which files share. */
  isShared?: true | undefined
  /** A payload. Left out where the answer was not one to keep. */
  answer?: Buffer | undefined
  /** Why only a frozen run may be given that answer. */
  doubt?: string | undefined
  /** A digest of the password that a database took. */
  password?: string | undefined
}

/** A question changes nothing on its server. A stateless one does not even depend on what changes have done. */
export type Nature = 'change' | 'question' | 'stateless'

/** Keeps a recording from being replayed, except in a frozen run. */
export interface Mark {
  why: string
  /** Whether it outlasts a run that goes out and passes. Then only an edit removes it. */
  isLasting: boolean
  /** The id of the request that differed. */
  request?: string | undefined
}

/** Digests, by the path from the project's root. */
export type Sources = Record<string, string>

export interface Recording {
  turns: Turn[]
  /** The test file, and the project's files on its requests' stacks. */
  files: Sources
  /** The other modules that the test file had loaded. They only tell whether there has been an edit. */
  modules: Sources
  /** Why it goes out in every run. */
  obstacle?: string | undefined
  mark?: Mark | undefined
  /** Whether its run failed, ended early or did not reach a server. Any later run may then replace it. */
  isPartial?: boolean | undefined
  /** The strictest of its calls' limits. */
  limits: Limits
  /** By label, how often each change has gone out, for this recording and those that it replaced. */
  sendings: Record<string, number>
}

export interface Limits {
  maxAge?: number | undefined
  maxHits?: number | undefined
}

export const isChange = ({ nature }: { nature: Nature }) => nature === 'change'

// What one test file has done so far.
import { AsyncLocalStorage } from 'node:async_hooks'
import { stopwatch } from '../../base/system.ts'
import type { Finding } from '../result.ts'
import { type Compiled, currentTrail, type Trail } from './callers.ts'
import type { Secrets } from './secrets.ts'

/** A test, a hook, or the loading of the file. */
export interface Phase {
  role: Finding['role']
  from: number
}

/** Something that the file waited for. Times are by the stopwatch. */
export interface Span {
  phase: Phase
  trail: Trail
  from: number
  to: number
}

export interface Request extends Span {
  host: string
  port: number
  isChange: boolean
  /** For a database's request, which kind of database. */
  database?: string
  /** For a database's change. */
  statement?: { digest: string; isSchema: boolean }
}

export class Log {
  readonly phases: Phase[] = [{ role: 'set-up', from: stopwatch() }]
  readonly requests: Request[] = []
  readonly children: (Span & { command: string })[] = []
  readonly withEffects: Compiled[] = []
  readonly secrets: Secrets

  constructor(secrets: Secrets) {
    this.secrets = secrets
  }

  get phase(): Phase {
    return this.phases.at(-1)!
  }

  enter(role: Phase['role']): void {
    this.secrets.look()
    this.phases.push({ role, from: stopwatch() })
  }

  /** Undefined for what a cached call does. */
  begin(trail = currentTrail()): Span | undefined {
    this.secrets.look()
    const from = stopwatch()
    return insideCached.getStore() ? undefined : { phase: this.phase, trail, from, to: from }
  }

  noteEffect({ named }: Trail): void {
    if (named) this.withEffects.push(named)
  }
}

export const insideCached = new AsyncLocalStorage<unknown>()

/** The log of the test file that is running. */
export const current: { log?: Log | undefined } = {}

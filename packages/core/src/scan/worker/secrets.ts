// The values that a test file gives to the variables that `redact` names. The main process cannot see those.
import { type Redacted, redactedIn } from '../../base/redacted.ts'
import type { Globals } from '../../base/reflect.ts'

/** From the config, and from each cached call that this worker has seen. */
export const redactedNames = new Set<string>()

export class Secrets {
  readonly #globals: Globals
  readonly #found = new Map<string, Redacted[number]>()

  constructor(globals: Globals) {
    this.#globals = globals
  }

  get found(): Redacted {
    return [...this.#found.values()]
  }

  /** A test may set a variable and take it back, so once for a file is not enough. */
  look(): void {
    for (const each of redactedIn([...redactedNames], this.#globals) ?? []) this.#found.set(each.value, each)
  }
}

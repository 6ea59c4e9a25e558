// What a protocol's hook says of one request.
import type { AnyFunction } from '../base/reflect.ts'
import type { Mark } from '../base/timesheet.ts'
import type { Options } from '../call/options.ts'
import type { Call } from '../call/session.ts'
import { withoutValues } from '../codec/redact.ts'
import type { Nature } from './conversation/recording.ts'

/** An answer that is an error. It is kept only if its test passes. */
export interface Fault {
  /** Set where asking again might be answered otherwise. Only a frozen run is then given it. */
  doubt?: string | undefined
}

/** How a request that was replayed is sent after all, when its conversation catches up. */
export interface Again<Answer> {
  /** Everywhere that the request could hold an id. */
  text(): string
  send(): Promise<Answer | undefined>
  /** What must agree between two answers, and everywhere that one could give an id. */
  read(answer: Answer): { outcome: string; text: string }
}

export interface Password {
  digest: string
  standing: 'accepted' | 'untried' | 'refused'
}

export interface Request<Answer = unknown> {
  /** Such as `POST api.test/v1/chat`. It is stored, so it holds no parameter. */
  label: string
  /** All that can change the answer, under the names that explanations and `ignore` use. */
  parts: Record<string, unknown>
  /** By default, a question. */
  nature?: Nature
  /** Where it began, if its hook has held it back since. */
  mark?: Mark | undefined
  /** For HTTP, the host and port. */
  server?: string
  /** The order of the fields in `parts`, where a server can see it. */
  order?: string | undefined
  /** Where a hit might leave it untried. */
  password?: Password | undefined
  /** Why it must go out, except in a frozen run. */
  doubt?: string | undefined
  /** For a server in this process: the function that answers, which the request is keyed as a call of. */
  handler?: AnyFunction
  faultIn?(answer: Answer): Fault | undefined
  /**
   * Sends it and gives the client its answer. The first call of `done` says what to store: nothing, unless it is whole.
   * `onStart` is for an answer that the client is given in pieces.
   */
  send(done: (answer?: Answer) => void, onStart: () => void): void
  again?: Again<Answer>
}

/** A cached call that stands for a request, or for a record of replay's own. */
export function callOf({ session, redacted, site }: Call, given: string, parts: object, options: Options): Call {
  const label = redacted ? withoutValues(given, redacted) : given
  return {
    session,
    kind: 'request',
    fn: () => {},
    name: label,
    label,
    receiver: undefined,
    isMethod: false,
    args: [],
    parts: { ...parts },
    options: { ...options, name: label },
    redacted,
    isSync: false,
    isInFirstTick: true,
    site,
  }
}

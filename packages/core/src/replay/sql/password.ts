// A hit on PostgreSQL may need no connection, so nothing would try its password.
import { attempt } from '../../base/attempt.ts'
import { randomId } from '../../base/digest.ts'
import { codeOf } from '../../base/errors.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import type { Session } from '../../call/session.ts'
import { engine } from '../engine.ts'
import type { Recorder } from '../recorder.ts'
import { callOf, type Password } from '../request.ts'

const REFUSED = /^28(P01|000)$/

const digests = new WeakMap<Session, Map<string, string>>()

/** Each query has one, and making it costs as much as the query's key. */
function digestOf(recorder: Recorder, target: object, password: unknown): string {
  const { session, redacted } = recorder.call
  const make = () => attempt(() => recorder.digestOf([target, password])) ?? randomId()
  if (![...Object.values(target).flat(), password].every((each) => typeof each === 'string')) return make()
  const known = getOrMake(digests, session, () => new BoundedMap(100))
  return getOrMake(known, JSON.stringify([target, password, redacted]), make)
}

export class Login {
  readonly #recorder: Recorder
  readonly #digest: string

  constructor(recorder: Recorder, target: object, password: unknown) {
    this.#recorder = recorder
    this.#digest = digestOf(recorder, target, password || '')
  }

  #key() {
    const call = callOf(this.#recorder.call, 'refused login', { login: this.#digest }, {})
    return engine.records.key({ ...call, redacted: undefined })
  }

  /** Only a frozen run serves a password that it has not seen, so only it asks whether that was refused. */
  async toPassword(isConnected: boolean): Promise<Password> {
    const isInDoubt = !isConnected && this.#recorder.call.session.flags.frozen
    const isRefused = isInDoubt && (await engine.records.read(await this.#key())) !== undefined
    return { digest: this.#digest, standing: isConnected ? 'accepted' : isRefused ? 'refused' : 'untried' }
  }

  noteError(error: unknown): void {
    if (!REFUSED.test(String(codeOf(error)))) return
    const writing = this.#key().then((keyed) => engine.records.write(keyed, engine.records.encode(keyed, true)))
    this.#recorder.waitFor(writing.catch(() => {}))
  }
}

// All that a watched call may depend on beside its key, as it is now.
import { sha256 } from '../base/digest.ts'
import { getOrMake } from '../base/maps.ts'
import { type Redacted, redactText } from '../base/redacted.ts'
import { unhooked } from '../base/reflect.ts'
import { asOwnAccess } from '../base/system.ts'
import type { SettingKind } from '../codec/entry.ts'
import type { FilesContext } from '../files/fingerprint.ts'
import { splitAtRoot } from '../key/data/root-path.ts'
import type { Input } from '../key/walk/walk.ts'
import { clockState } from './clock.ts'
import { isCounted } from './environment.ts'
import { pathsIn, textsIn } from './named.ts'
import { mocksState } from './network.ts'
import { orderState } from './order.ts'
import type { Change } from './paths.ts'
import { Places } from './places.ts'

const intl = new Map<string, Intl.ResolvedDateTimeFormatOptions>()

/** Asking takes milliseconds, and only setting TZ changes the answer. */
const intlOptions = () =>
  getOrMake(intl, String(unhooked(process.env).TZ), () => new Intl.DateTimeFormat().resolvedOptions())

export class Surroundings {
  readonly context: FilesContext
  readonly #inputs: readonly Input[]
  readonly #args: unknown[]
  readonly #redacted: Redacted
  #places: Places | undefined
  #texts: Set<string> | undefined

  constructor(context: FilesContext, inputs: readonly Input[], args: unknown[], redacted: Redacted = []) {
    this.context = context
    this.#inputs = inputs
    this.#args = args
    this.#redacted = redacted
  }

  get places(): Places {
    return (this.#places ??= new Places(this.context, () => pathsIn(this.texts)))
  }

  /** The strings among the call's inputs. */
  get texts(): Set<string> {
    return (this.#texts ??= textsIn([
      ...this.#args,
      ...this.#inputs.flatMap(({ via, value }) => (via?.isForeign ? [] : [value])),
    ]))
  }

  stateOf(kind: SettingKind, name: string): string {
    if (kind === 'order') return orderState(this.#inputs)
    const { globals, root } = this.context
    const env = unhooked((globals.process ?? process).env)
    const digest = (text: string) => sha256(`${splitAtRoot(text, root)?.join('\0') ?? text}`).slice(0, 16)
    return asOwnAccess(() => {
      if (kind === 'env') {
        return env[name] === undefined ? '' : digest(redactText(String(env[name]), this.#ownFirst(name)))
      }
      if (kind === 'variables') return digest(Object.keys(env).filter(isCounted).sort().join())
      if (kind === 'time zone') return String(intlOptions().timeZone)
      // The test may have mocked its own.
      if (kind === 'working folder') {
        return [...new Set([process.cwd(), globals.process.cwd()])].map((dir) => this.places.spell(dir)).join()
      }
      if (kind === 'locale') return intlOptions().locale
      if (kind === 'clock') return clockState(globals)
      return mocksState(this.context, name)
    })
  }

  /** Another variable may have the same value. */
  #ownFirst(name: string): Redacted {
    return this.#redacted.toSorted((a, b) => Number(b.name === name) - Number(a.name === name))
  }
}

const CHANGED: Record<Exclude<SettingKind, 'env'>, string> = {
  variables: 'the variables that are set changed',
  'time zone': 'the time zone changed',
  locale: 'the locale changed',
  clock: 'the clock is set to another time',
  order: "the order of an input's keys or members changed",
  'working folder': 'the working folder changed',
  mocks: 'the mocks of MSW or nock changed',
}

export const changeOf = (kind: SettingKind, name: string): Change =>
  kind === 'env'
    ? { subject: `env.${name}`, text: `env.${name} changed` }
    : { subject: `the ${kind}`, text: CHANGED[kind] }

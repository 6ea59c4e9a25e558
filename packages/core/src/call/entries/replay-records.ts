// Entries that replay reads and writes by itself, since no one call's return decides on them.
import { type Awaitable, runSteps, type Steps } from '../../base/steps.ts'
import { now } from '../../base/system.ts'
import { type Entry, type Header, packEntry } from '../../codec/entry.ts'
import { familyOf, relatedIn } from '../../store/store.ts'
import { headerOf } from '../commit.ts'
import { inputsOf, noteWritten } from '../explain/causes.ts'
import { type Identity, identify } from '../identify.ts'
import { judgeEntry, lookUp, readEntry } from '../look-up.ts'
import type { Call } from '../session.ts'
import { isHome } from './home-package.ts'
import { decodeValue, encodeValue } from './payload.ts'
import { makeRoom } from './variants.ts'

export interface Keyed {
  call: Call
  identity: Identity
}

const cacheOf = ({ session }: Call) => session.cache('main')

function* read({ call }: Keyed, key: string): Steps<Entry | undefined> {
  const entry = yield* readEntry(key, call, cacheOf(call))
  return typeof entry === 'object' && isHome(entry.header.home, call.session.root) ? entry : undefined
}

function* write({ call, identity }: Keyed, payload: Buffer, given: Partial<Header>): Steps<void> {
  const { session } = call
  const { key } = identity
  const times = { createdAt: now(), durationMs: 0 }
  const header = { ...headerOf({ call, identity, owner: given.owner ?? session.owner() }, times, [payload]), ...given }
  const { digests } = inputsOf(call, identity)
  session.checkSecret()
  yield* makeRoom(call, identity, cacheOf(call))
  yield* cacheOf(call).put(key, packEntry(key, { header, inputs: () => digests, payload: [payload] }, session.seal))
  noteWritten(cacheOf(call), { key, header, digests })
  session.report({ type: 'used', key, owner: header.owner })
}

export const records = {
  /** `isKnown` settles which of two redacted variables with one value the call holds. */
  async key(call: Call, isKnown?: (key: string) => boolean): Promise<Keyed> {
    return { call, identity: await runSteps(identify(call, isKnown)) }
  },
  read: (keyed: Keyed, key = keyed.identity.key) => runSteps(read(keyed, key)),
  /** The keys of the entries that have its name. */
  relatives({ call, identity }: Keyed): Awaitable<string[]> {
    return runSteps(cacheOf(call).guard(() => relatedIn(cacheOf(call).store, familyOf(identity.key)), []))
  },
  /** What the call would find, with no hit counted. */
  peek: ({ call, identity }: Keyed) => runSteps(lookUp(call, identity, cacheOf(call), true)),
  judge: ({ call, identity }: Keyed, entry: Entry) =>
    runSteps(judgeEntry({ key: identity.key, entry }, call, identity, cacheOf(call), false)),
  encode: ({ call, identity }: Keyed, value: unknown) =>
    Buffer.concat(runSteps(encodeValue(value, call, identity, false)) as Uint8Array[]),
  decode: ({ call, identity }: Keyed, payload: Buffer) => decodeValue(payload, call, identity),
  write: (keyed: Keyed, payload: Buffer, header: Partial<Header> = {}) => runSteps(write(keyed, payload, header)),
  remove: ({ call }: Pick<Keyed, 'call'>, key: string) => runSteps(cacheOf(call).delete(key)),
}

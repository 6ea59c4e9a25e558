// Explains a miss by comparing its inputs with those of the nearest earlier entry of the same function.
import { BoundedMap, getOrMake } from '../base/maps.ts'
import { type Steps, settle } from '../base/steps.ts'
import { listSome } from '../base/text.ts'
import type { Header, InputDigests } from '../codec/entry.ts'
import type { Described } from '../key/describe.ts'
import { argumentsTag } from '../key/fingerprint.ts'
import type { InputKind } from '../key/walk/walk.ts'
import { readHead } from '../store/catalog.ts'
import { familyOf } from '../store/store.ts'
import type { Cache } from './cache.ts'
import type { Account, Call } from './session.ts'

export type Explanation = Pick<Account, 'changed' | 'since'> & { reason: string }

interface Relative {
  header: Header
  digests: InputDigests
}

/** A function's keys as this process knows them, by their arguments' tag. */
interface Family {
  byArguments: Map<string, string[]>
  some: string[]
  read: Map<string, Relative | undefined>
}

/** How many entries with the same arguments are compared, and how many with others. */
const MAX_COMPARED = 40
export const ANONYMOUS = 'anonymous'

const families = new WeakMap<Cache, Map<string, Family>>()

function enrol(family: Family, key: string): void {
  const same = getOrMake(family.byArguments, argumentsTag(key), () => [])
  if (!same.includes(key) && same.unshift(key) > 10 * MAX_COMPARED) same.pop()
  if (family.some.length < MAX_COMPARED) family.some.push(key)
}

/** Makes an entry that was just written known to later explanations. */
export function noteWritten(cache: Cache, key: string, relative: Relative): void {
  const family = families.get(cache)?.get(familyOf(key))
  if (!family) return
  enrol(family, key)
  family.read.set(key, relative)
}

function* relativesOf(key: string, call: Call, cache: Cache): Steps<Relative[]> {
  const known = getOrMake(families, cache, () => new Map())
  let family = known.get(familyOf(key))
  if (!family) {
    family = { byArguments: new Map(), some: [], read: new BoundedMap(2000) }
    for (const each of yield* settle(cache.store.list(familyOf(key)))) enrol(family, each)
    known.set(familyOf(key), family)
  }
  const relatives: Relative[] = []
  for (const each of new Set([...(family.byArguments.get(argumentsTag(key)) ?? []), ...family.some])) {
    if (each === key) continue
    if (!family.read.has(each)) {
      const head = yield* readHead(cache.store, each, call.session.seal, true)
      family.read.set(each, head?.header && { header: head.header, digests: head.inputs!() })
    }
    const relative = family.read.get(each)
    if (relative) relatives.push(relative)
  }
  return relatives
}

function split(key: string): [InputKind | 'field', string] {
  return [key.slice(0, key.indexOf(':')) as InputKind, key.slice(key.indexOf(':') + 1)]
}

/** The inputs that differ. One that only came or went with an edit is left out, unless nothing else differs. */
function differences(now: InputDigests, before: InputDigests): string[] {
  const keys = [...new Set([...Object.keys(now), ...Object.keys(before)])]
  const all = keys.filter((key) => now[key] !== before[key] && !key.startsWith('field:'))
  const mocks = all.filter((key) => key.startsWith('mock:') && !(key in now && key in before))
  if (mocks.length > 0) return mocks
  const telling = all.filter((key) => (key in now && key in before) || /^(argument|option|file):/.test(key))
  return telling.length > 0 ? telling : all.sort((a, b) => Number(b in now) - Number(a in now))
}

function phrase(kind: InputKind, name: string, change: 'changed' | 'added' | 'removed'): string {
  if (kind === 'mock') {
    return { added: `${name} is now a mock`, removed: `${name} is no longer a mock`, changed: `mock ${name} changed` }[
      change
    ]
  }
  if (kind === 'file') return `file ${name} ${change}`
  if (kind === 'argument') return `${name} differs`
  const prefix = { code: 'code of ', library: 'version of ', captured: 'captured ', env: '', option: '' }[kind]
  return `${prefix}${name} changed`
}

export function* explain(key: string, inputs: Described, call: Call, cache: Cache): Steps<Explanation> {
  const { session, label } = call
  const now = inputs.digests
  const owner = session.owner()
  const own = `code:${label}`
  // A name may be shared by unrelated functions, and all unnamed ones share one.
  const isSameFunction = ({ header, digests }: Relative) => {
    if (digests[own] === now[own] && own in now) return true
    if (label !== ANONYMOUS) return true
    return header.owner === owner && header.createdAt < session.startedAt
  }
  let relatives: Relative[] = []
  try {
    relatives = (yield* relativesOf(key, call, cache)).filter(isSameFunction)
  } catch {
    // The store's fault is reported where it matters, on the read or the write.
  }
  const ranked = relatives.map((relative) => {
    const keys = differences(now, relative.digests)
    const { header } = relative
    // This test's own entry from an earlier run is the likeliest predecessor among equally near ones.
    const rank = 4 * keys.length + 2 * Number(header.createdAt >= session.startedAt) + Number(header.owner !== owner)
    return { ...relative, keys, rank: rank + (keys.some((each) => each.startsWith('argument:')) ? 3 : 0) }
  })
  const nearest = ranked.sort((a, b) => a.rank - b.rank || b.header.createdAt - a.header.createdAt)[0]
  if (!nearest) return { reason: 'no earlier entry' }

  const before = nearest.digests
  const changes = nearest.keys.flatMap((each) => {
    const [kind, name] = split(each) as [InputKind, string]
    const fields = (inputs.fields.get(each) ?? [])
      .filter(([, field]) => field in before && before[field] !== now[field])
      .map(([path]) => path)
    const deepest = fields.filter((path) => !fields.some((other) => other.startsWith(`${path}.`)))
    const change = each in now ? (each in before ? 'changed' : 'added') : 'removed'
    return (deepest.length > 0 ? deepest : [name]).map((path) => ({ kind, path, text: phrase(kind, path, change) }))
  })
  const isOnlyData = changes.every(({ kind }) => kind === 'captured' || kind === 'env' || kind === 'argument')
  return {
    reason: listSome([...new Set(changes.map(({ text }) => text))]) || 'the functions that it reaches changed',
    changed: isOnlyData ? changes.map(({ path }) => path) : undefined,
    since: nearest.header.createdAt,
  }
}

// Explains a miss by comparing its inputs with those of the nearest earlier entry of the same function.

import { BoundedMap, getOrMake } from '../../base/maps.ts'
import { type Awaitable, isThenable, type Steps, settle } from '../../base/steps.ts'
import { waitAtMost } from '../../base/system.ts'
import { listSome } from '../../base/text.ts'
import type { Header, InputDigests } from '../../codec/entry.ts'
import { lineEndDigests, lineEndsKey } from '../../files/line-ends.ts'
import { type Described, describeInputs } from '../../key/describe.ts'
import { argumentsTag } from '../../key/fingerprint.ts'
import { ANONYMOUS } from '../../key/runtime/names.ts'
import type { InputKind } from '../../key/walk/walk.ts'
import { readHeads } from '../../store/heads.ts'
import { familyOf, relatedIn } from '../../store/store.ts'
import type { Cache } from '../entries/cache.ts'
import type { Identity } from '../identify.ts'
import type { Call } from '../session.ts'
import { type Suspect } from './ignore-advice.ts'

export interface Explanation {
  reason: string
  suspect?: Suspect | undefined
}

interface Relative {
  key: string
  header: Header
  digests: InputDigests
}

/** A function's keys as this process knows them, by their arguments' tag. */
interface Family {
  byArguments: Map<string, string[]>
  some: string[]
  read: Map<string, Relative | undefined>
  /** The tags whose keys were asked for by themselves. */
  asked: Map<string, true>
}

/** How many entries with the same arguments are compared, and how many with others. */
const MAX_COMPARED = 40

/** For a store that makes us wait. */
const BUDGET = { requests: 6, ms: 600 }

const families = new WeakMap<Cache, Map<string, Family>>()

export function inputsOf(call: Call, identity: Identity): Described {
  const details = identity.files?.details() ?? []
  const files = details.map(([name, text]) => ({ kind: 'file' as const, name, text }))
  const described = describeInputs([...identity.print.inputs, ...files], identity.print.walk, call.session)
  Object.assign(described.digests, lineEndDigests(details, call.session))
  return described
}

function enrol(family: Family, key: string): void {
  const same = getOrMake(family.byArguments, argumentsTag(key), () => [])
  if (same.includes(key)) same.splice(same.indexOf(key), 1)
  if (same.unshift(key) > 10 * MAX_COMPARED) same.pop()
  if (family.some.length < MAX_COMPARED) family.some.push(key)
}

/** Makes an entry that was just written known to later explanations. */
export function noteWritten(cache: Cache, relative: Relative): void {
  const { key } = relative
  const family = families.get(cache)?.get(familyOf(key))
  if (!family) return
  enrol(family, key)
  family.read.set(key, relative)
}

function* relativesOf(key: string, call: Call, cache: Cache): Steps<Relative[]> {
  const known = getOrMake(families, cache, () => new Map())
  const { store } = cache
  let family = known.get(familyOf(key))
  if (!family) {
    family = { byArguments: new Map(), some: [], read: new BoundedMap(2000), asked: new BoundedMap(2000) }
    for (const each of yield* inTime(relatedIn(store, familyOf(key)))) enrol(family, each)
    known.set(familyOf(key), family)
  }
  const tag = argumentsTag(key)
  // A store with a short list may have left out the very entries that have these arguments.
  if (store.related && !family.asked.has(tag)) {
    for (const each of (yield* inTime(store.related(key.slice(-16)))).reverse()) enrol(family, each)
    family.asked.set(tag, true)
  }
  const keys = [...new Set([...(family.byArguments.get(tag) ?? []), ...family.some])].filter((each) => each !== key)
  const { read } = family
  const unread = keys.filter((each) => !read.has(each))
  for (const [each, head] of yield* readHeads(store, unread, call.session.seal, BUDGET, true)) {
    read.set(each, head?.header && { key: each, header: head.header, digests: head.inputs!() })
  }
  return keys.flatMap((each) => read.get(each) ?? [])
}

function* inTime(listing: Awaitable<string[]>): Steps<string[]> {
  if (!isThenable(listing)) return listing
  return (yield waitAtMost(BUDGET.ms, Promise.resolve(listing))) ? yield* settle(listing) : []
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
  const telling = all.filter((key) => (key in now && key in before) || /^(argument|option|file|request):/.test(key))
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
  const prefix = { code: 'code of ', library: 'version of ', captured: 'captured ', env: '', option: '', request: '' }[
    kind
  ]
  return `${prefix}${name} changed`
}

export function* explain(key: string, inputs: Described, call: Call, cache: Cache): Steps<Explanation> {
  const { session } = call
  const now = inputs.digests
  const owner = session.owner()
  const own = `code:${call.name}`
  // A name may be shared by unrelated functions, and all unnamed ones share one.
  const isSameFunction = ({ header, digests }: Relative) => {
    if (digests[own] === now[own] && own in now) return true
    if (call.name !== ANONYMOUS) return true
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
    return { ...relative, keys, rank, otherArguments: Number(argumentsTag(relative.key) !== argumentsTag(key)) }
  })
  const nearest = ranked.sort(
    (a, b) => a.otherArguments - b.otherArguments || a.rank - b.rank || b.header.createdAt - a.header.createdAt,
  )[0]
  if (!nearest) return { reason: 'no earlier entry' }

  const changes = nearest.keys.flatMap((each) => changesIn(each, inputs, nearest.digests, call))
  const values = new Set(changes.map(({ value }) => value))
  const isOnePrimitive = values.size === 1 && !values.has(undefined)
  return {
    reason: listSome([...new Set(changes.map(({ text }) => text))]) || 'the functions that it reaches changed',
    suspect: isOnePrimitive ? { paths: [...new Set(changes.map(({ path }) => path))], key: nearest.key } : undefined,
  }
}

interface Change {
  path: string
  text: string
  /** Set for a primitive that `ignore` can name. */
  value?: string | undefined
}

/** What differs in one input, as narrowly as the digests tell. */
function changesIn(key: string, { digests: now, parts }: Described, before: InputDigests, call: Call): Change[] {
  const [kind, name] = split(key) as [InputKind, string]
  const change = key in now ? (key in before ? 'changed' : 'added') : 'removed'
  if (kind === 'file' && lineEndsKey(name) in now && now[lineEndsKey(name)] === before[lineEndsKey(name)]) {
    return [{ path: name, text: `only the line ends of ${name} differ` }]
  }
  const { fields = [], holder, value } = parts.get(key) ?? {}
  const changed = fields.filter((field) => field.key in before && before[field.key] !== now[field.key])
  const isBelow = (path: string, outer: string) => path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`)
  const deepest = changed.filter(({ path }) => !changed.some((other) => isBelow(other.path, path)))
  if (deepest.length > 0) return deepest.map((field) => ({ ...field, text: phrase(kind, field.path, change) }))
  const text = holder ? `state inside ${holder} changed` : phrase(kind, name === ANONYMOUS ? call.label : name, change)
  return [{ path: name, value: change === 'changed' ? value : undefined, text }]
}

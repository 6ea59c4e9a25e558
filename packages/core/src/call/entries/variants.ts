// Entries that have one key, and differ in what their calls were seen to read, in a request's terms or in their package. The newest is
// stored under that key, and each of the others under one that begins and ends like it, so that no index is needed.
import { getOrMake, groupBy } from '../../base/maps.ts'
import { runSteps, type Steps } from '../../base/steps.ts'
import { type Entry, type Header, packEntry } from '../../codec/entry.ts'
import type { Seal } from '../../codec/seal.ts'
import { readHead } from '../../store/catalog.ts'
import { readHeads } from '../../store/heads.ts'
import { familyOf } from '../../store/store.ts'
import { changesSince } from '../../watch/check.ts'
import type { Change } from '../../watch/files/paths.ts'
import type { Identity } from '../identify.ts'
import { surroundingsOf } from '../running/watching.ts'
import { type Call, isWatched } from '../session.ts'
import type { Cache } from './cache.ts'
import { isHome } from './home-package.ts'

const SHARED = 32
const MAX_TRIED = 50
const BUDGET = { requests: 12, ms: 2000 }

/** For each function, its keys by their shared start, as they were when first listed. */
const listings = new WeakMap<Cache, Map<string, Map<string, string[]>>>()

const canVary = (header: Header | undefined): header is Header =>
  Boolean(header?.watched || header?.terms || header?.home)

const isVariantOf = (key: string) => (other: string) => other !== key && other.startsWith(key.slice(0, SHARED))

export function* allVariantsOf(key: string, cache: Cache): Steps<string[]> {
  return (yield* cache.guard(() => cache.store.list(key.slice(48)), [])).filter(isVariantOf(key))
}

/** Listing is slow in a large folder, so it is done again only with `isFresh`. */
function* variantsOf(key: string, cache: Cache, isFresh: boolean): Steps<string[]> {
  const { store } = cache
  if (store.related) return (yield* cache.guard(() => store.related!(key.slice(48)), [])).filter(isVariantOf(key))
  const families = getOrMake(listings, cache, () => new Map())
  if (isFresh || !families.has(familyOf(key))) {
    const keys = yield* cache.guard(() => store.list(familyOf(key)), [])
    families.set(
      familyOf(key),
      groupBy(keys, (each) => each.slice(0, SHARED)),
    )
  }
  return (families.get(familyOf(key))!.get(key.slice(0, SHARED)) ?? []).filter(isVariantOf(key))
}

/** Its paths are spelled from there, so it is judged as the release would have (released-keys.ts). */
export const OF_THE_WORKSPACE: Change = { subject: '', text: "the entry was written from the workspace's root" }

const objections = (texts: string[]) => texts.map((text): Change => ({ subject: '', text }))

/** What keeps an entry from being this call's. */
export function* mismatch(header: Header, call: Call, identity: Identity): Steps<Change[]> {
  if (!isHome(header.home, call.session.root)) {
    return objections([`the entry is another package's: ${header.home!.filter(Boolean).join(' in ')}`])
  }
  const ofTerms = header.terms && call.terms?.objectTo(header.terms)
  if (ofTerms?.length) return objections(ofTerms)
  if (!isWatched(call) || header.watched === undefined) return []
  if (header.watched === false) return objections(['the entry was written with track: false'])
  if (header.watched.length === 0) return []
  if (!header.home && call.session.inWorkspace) return [OF_THE_WORKSPACE]
  const surroundings = surroundingsOf(call, identity)
  const changes = (yield* changesSince(header, surroundings)).filter(({ subject }) => !surroundings.isIgnored(subject))
  // The first thing that is said of a subject is the plainest.
  return [
    ...new Map(
      changes.toReversed().map((each) => [each.subject.startsWith('file ') ? each.subject : each.text, each]),
    ).values(),
  ].reverse()
}

export interface Variant {
  key: string
  changes: Change[]
}

/** Newest first, each with what keeps it from being this call's. */
export function* tryVariants(call: Call, identity: Identity, cache: Cache, isFresh: boolean): Steps<Variant[]> {
  const keys = yield* variantsOf(identity.key, cache, isFresh)
  const heads = yield* cache.guard(() => runSteps(readHeads(cache.store, keys, call.session.seal, BUDGET)), undefined)
  const headers = [...(heads ?? [])].flatMap(([key, head]): [string, Header][] =>
    canVary(head?.header) ? [[key, head.header]] : [],
  )
  const tried: Variant[] = []
  for (const [key, header] of headers.sort(([, a], [, b]) => b.createdAt - a.createdAt).slice(0, MAX_TRIED)) {
    tried.push({ key, changes: yield* mismatch(header, call, identity) })
  }
  return tried
}

const variantOf = ({ watched, terms, home }: Header) =>
  [watched, terms, home].map((each) => JSON.stringify(each) ?? '').join('')

/** Whether two entries with one key may each be right for some call. */
export const areVariants = (a: Header, b: Header) => canVary(a) && canVary(b) && variantOf(a) !== variantOf(b)

/** The key and the bytes with which an entry is kept beside the one that takes its place. */
export function setAside(key: string, entry: Entry, seal: Seal): [key: string, bytes: Buffer] {
  const aside = key.slice(0, SHARED) + seal.digest(variantOf(entry.header)).slice(0, 48 - SHARED) + key.slice(48)
  return [aside, packEntry(aside, { ...entry, payload: [entry.payload] }, seal)]
}

/** Before the call's entry is stored: moves aside the one that it would replace, and removes those that it outdates. */
export function* makeRoom(call: Call, identity: Identity, cache: Cache): Steps<void> {
  const { key } = identity
  const { seal } = call.session
  const head = yield* cache.guard(() => runSteps(readHead(cache.store, key, seal)), undefined)
  for (const each of yield* tryVariants(call, identity, cache, head !== undefined)) {
    if (each.changes.length === 0) yield* cache.delete(each.key)
  }
  if (!canVary(head?.header) || (yield* mismatch(head.header, call, identity)).length === 0) return
  const entry = yield* cache.open(key, seal)
  if (entry) yield* cache.put(...setAside(key, entry, seal))
}

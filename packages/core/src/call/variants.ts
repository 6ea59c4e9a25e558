// Entries that have one key, and differ in what their calls were seen to read or in a request's terms. The newest is
// stored under that key, and each of the others under one that begins and ends like it, so that no index is needed.
import { getOrMake } from '../base/maps.ts'
import { runSteps, type Steps } from '../base/steps.ts'
import { type Header, openEntry, packEntry } from '../codec/entry.ts'
import { readHead } from '../store/catalog.ts'
import { readHeads } from '../store/heads.ts'
import { familyOf } from '../store/store.ts'
import { changesSince } from '../watch/check.ts'
import { ignoring } from '../watch/ignored.ts'
import type { Cache } from './cache.ts'
import type { Identity } from './identify.ts'
import { type Call, isWatched } from './session.ts'
import { surroundingsOf } from './watching.ts'

const SHARED = 32
const MAX_TRIED = 50
const BUDGET = { requests: 12, ms: 2000 }

/** For each function, its keys by their shared start, as they were when first listed. */
const listings = new WeakMap<Cache, Map<string, Map<string, string[]>>>()

const canVary = (header: Header | undefined): header is Header => Boolean(header?.watched || header?.terms)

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
    const byStart = new Map<string, string[]>()
    for (const each of yield* cache.guard(() => store.list(familyOf(key)), [])) {
      getOrMake(byStart, each.slice(0, SHARED), () => []).push(each)
    }
    families.set(familyOf(key), byStart)
  }
  return (families.get(familyOf(key))!.get(key.slice(0, SHARED)) ?? []).filter(isVariantOf(key))
}

/** What keeps an entry from being this call's; undefined where nothing does. */
export function mismatch(header: Header, call: Call, identity: Identity): string[] | undefined {
  const objections = header.terms && call.terms?.objectTo(header.terms)
  if (objections?.length) return objections
  if (!isWatched(call) || header.watched === undefined) return undefined
  if (header.watched === false) return ['the entry was written with track: false']
  if (header.watched.length === 0) return undefined
  const all = changesSince(header, surroundingsOf(call, identity))
  if (all.length === 0) return undefined
  const isIgnored = ignoring(call.options.ignore)
  const changes = all.filter(({ subject }) => !isIgnored(subject))
  return changes.length > 0 ? [...new Set(changes.map(({ text }) => text))] : undefined
}

/** The variants that fit this call, newest first, and what is wrong with the nearest of the rest. */
export function* sortVariants(
  call: Call,
  identity: Identity,
  cache: Cache,
  isFresh: boolean,
): Steps<{ fitting: string[]; nearest?: string[] | undefined }> {
  const keys = isWatched(call) || call.terms ? yield* variantsOf(identity.key, cache, isFresh) : []
  const heads = yield* cache.guard(() => runSteps(readHeads(cache.store, keys, call.session.seal, BUDGET)), undefined)
  const headers = [...(heads ?? [])].flatMap(([key, head]): [string, Header][] =>
    canVary(head?.header) ? [[key, head.header]] : [],
  )
  const newest = headers.sort(([, a], [, b]) => b.createdAt - a.createdAt).slice(0, MAX_TRIED)
  const tried = newest.map(([key, header]) => ({ key, changes: mismatch(header, call, identity) }))
  const nearest = tried.flatMap(({ changes }) => (changes ? [changes] : [])).sort((a, b) => a.length - b.length)[0]
  return { fitting: tried.filter(({ changes }) => !changes).map(({ key }) => key), nearest }
}

/** Before `header`'s entry is stored: moves aside the one that it would replace, and removes those that it outdates. */
export function* makeRoom(call: Call, identity: Identity, cache: Cache, header: Header): Steps<void> {
  const { key } = identity
  const { seal, digest } = call.session
  if (!canVary(header)) return
  const head = yield* cache.guard(() => runSteps(readHead(cache.store, key, seal)), undefined)
  for (const each of (yield* sortVariants(call, identity, cache, head !== undefined)).fitting) yield* cache.delete(each)
  if (!canVary(head?.header) || !mismatch(head.header, call, identity)) return
  const bytes = yield* cache.get(key)
  const opened = bytes && openEntry(key, bytes, seal)
  if (opened?.kind !== 'entry') return
  const { entry } = opened
  const variant = [entry.header.watched, entry.header.terms].map((each) => JSON.stringify(each) ?? '').join('')
  const aside = key.slice(0, SHARED) + digest(variant).slice(0, 48 - SHARED) + key.slice(48)
  yield* cache.put(aside, packEntry(aside, { ...entry, payload: [entry.payload] }, seal))
}

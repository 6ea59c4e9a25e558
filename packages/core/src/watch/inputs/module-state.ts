// A module that a call imports as it runs counts in the key by its files. This is what the files do not show: the state
// in which the test has left such a module, and the globals that a module which has yet to load will find.
import { sha256 } from '../../base/digest.ts'
import { getOrMake } from '../../base/maps.ts'
import { asOwnAccess } from '../../base/own-access.ts'
import type { Observation } from '../../codec/entry.ts'
import type { ImportLink } from '../../key/walk/bookkeeping.ts'
import type { Change } from '../files/paths.ts'
import { noteFiller, sourcesOf } from '../files/reads-before-call.ts'
import { importedValues, noteGlobals } from '../modules/imported-values.ts'
import { isShared, leaveEarlierRealm, noteLoading } from '../modules/instances.ts'
import type { Surroundings } from '../surroundings.ts'
import { readValues, UNREADABLE } from '../values.ts'
import { differingIn, type Input, listState } from './input.ts'

const SUBJECT = 'the modules'
const LOADED = 'module '
const WHOLE = ''
/** More would swell the entry, and they only name a cause. */
const MAX_NAMED = 100

function read(surroundings: Surroundings, counts = isShared) {
  const links = [...surroundings.walk.bookkeeping.links]
  const idOf = ({ file, names }: ImportLink) => `${file} ${names}`
  for (;;) {
    const { values, shared, unshared } = importedValues(links, surroundings, counts)
    if (values.length === 0) return { state: '', unshared }
    const { digest, parts, walk } = readValues(values, surroundings)
    // The functions among those values may import more as they run.
    const known = new Set(links.map(idOf))
    const more = walk?.bookkeeping.links.filter((link) => !link.importer && !known.has(idOf(link))) ?? []
    links.push(...more)
    if (more.length > 0) continue
    const files = [...shared].map((file): [string, string] => [LOADED + surroundings.places.spell(file), ''])
    return { state: listState([[WHOLE, digest], ...files, ...parts.slice(0, MAX_NAMED)]), unshared, walk }
  }
}

const isUnreadable = (state: string) => state.startsWith(`=${UNREADABLE}`)
const digestOf = (state: string) => sha256(state).slice(0, 16)

/** What a later run will find if its test loads these modules and leaves them be, unless the call has advanced them. */
function asLoaded(surroundings: Surroundings): string | undefined {
  const { state, walk } = read(surroundings, () => true)
  const isAdvanced = walk?.inputs.some(({ via }) => via && walk.bookkeeping.written.has(via.steps.at(-1)!))
  return walk && !isAdvanced ? digestOf(state) : undefined
}

function causes(before: string, now: string): string[] {
  if (isUnreadable(now)) return ['what it takes from the modules that it imports cannot be read']
  const names = differingIn(before, now).filter((name) => name !== WHOLE)
  const loaded = names.filter((name) => name.startsWith(LOADED))
  const isLoaded = (name: string) => now.includes(`\n${name}=`)
  if (loaded.length > 0) return loaded.map((name) => `the test has ${isLoaded(name) ? '' : 'not '}loaded ${name}`)
  return (names.length > 0 ? names : ['something']).map((name) => `${name} changed for a module that it imports`)
}

/** A check is made for each of a call's variants. */
const states = new WeakMap<Surroundings, string>()

export const moduleState: Input = {
  kinds: ['module state'],
  follow: leaveEarlierRealm,
  note(watcher) {
    const { surroundings } = watcher
    const { context, walk } = surroundings
    if (walk.bookkeeping.links.length === 0) return
    const { state, unshared, walk: further } = asOwnAccess(() => read(surroundings))
    const observation: Observation = ['module state', '', state]
    watcher.keep(observation)
    if (further) {
      watcher.sources.push(...sourcesOf(further))
      noteFiller(watcher, further)
    }
    const ends = [noteLoading(walk.bookkeeping.links, context), noteGlobals(context.globals)]
    return {
      stop: () => ends.forEach((end) => end()),
      conclude() {
        const loaded = unshared.size > 0 && asLoaded(surroundings)
        if (loaded) observation[3] = loaded
      },
    }
  },
  check([observation], surroundings): Change[] {
    const [, , before, loaded] = observation!
    const now = getOrMake(states, surroundings, () => read(surroundings).state)
    if ((now === before && !isUnreadable(now)) || digestOf(now) === loaded) return []
    return causes(before, now).map((text) => ({ subject: SUBJECT, text, isDoubt: true }))
  },
}

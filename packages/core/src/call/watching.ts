// A miss is watched as it runs, and what it was seen to depend on is kept with its entry.
import { types } from 'node:util'
import { attempt } from '../base/attempt.ts'
import { getOrMake } from '../base/maps.ts'
import { listSome } from '../base/text.ts'
import { asBuffer, type Observation } from '../codec/entry.ts'
import { tagOf } from '../codec/recognize.ts'
import type { Walk } from '../key/walk/walk.ts'
import { codeOf, readsFileTimes, usesOf } from '../watch/code.ts'
import { hasLostSources, noteFiller, sourcesOf } from '../watch/earlier.ts'
import { seesReads } from '../watch/file-system.ts'
import { watch } from '../watch/hooks.ts'
import { ignoring } from '../watch/ignored.ts'
import { computedImports, loadedModules, withImports } from '../watch/modules.ts'
import { pathsIn, textsIn } from '../watch/named.ts'
import { Surroundings } from '../watch/surroundings.ts'
import { Watcher } from '../watch/watcher.ts'
import type { Identity } from './identify.ts'
import { type Call, isWatched, warn } from './session.ts'

/** How a date prints itself: in local time. */
const PRINTED_DATE = /\d\d:\d\d GMT[+-]\d{4} \(/
const hasPrintedDate = (text: Buffer) => text.includes(' GMT') && PRINTED_DATE.test(text.toString())
const known = new WeakMap<Identity, Surroundings>()

export function surroundingsOf(call: Call, identity: Identity): Surroundings {
  return getOrMake(
    known,
    identity,
    () => new Surroundings(call.session, identity.print.inputs, call.args, call.redacted),
  )
}

export interface Watching {
  watcher: Watcher
  stop(): void
  /** What the entry is to keep, or why there must be none. */
  conclude(value: unknown, payload: Uint8Array[]): Observation[] | string
}

function signalsIn(walk: Walk): AbortSignal[] {
  const signals = []
  for (const group of walk.objects().slice(1)) {
    for (const [object] of group) {
      const tag = types.isProxy(object) || !walk.infoOf(object)?.platform.length ? '' : tagOf(object)
      if (tag === 'AbortSignal') signals.push(object as AbortSignal)
      else if (tag === 'AbortController') signals.push((object as AbortController).signal)
    }
  }
  return signals.filter(({ aborted }) => !aborted)
}

function addModules(watcher: Watcher, walk: Walk): void {
  const { context, places } = watcher.surroundings
  const computed = computedImports(walk)
  const candidates = [...watcher.glimpsed].filter((file) => places.isInProject(file))
  const loaded = candidates.length > 0 ? loadedModules(context) : undefined
  const files = withImports([...watcher.modules, ...candidates.filter((file) => loaded!.has(file))], context.root)
  for (const file of [...files, ...(computed?.files ?? [])]) watcher.read('file', file, false)
  for (const folder of computed?.folders ?? []) watcher.read('folder', folder, false)
}

/** Undefined for a call that is not to be watched, or that cannot be stored in any case. */
export function startWatching(call: Call, identity: Identity): Watching | undefined {
  const { session, options, label } = call
  const { walk, unstorable } = identity.print
  if (!isWatched(call) || !walk || unstorable) return undefined
  const watcher = new Watcher(surroundingsOf(call, identity), options.name !== undefined)
  const stop = watch(watcher, session)
  if (!seesReads()) {
    warn(
      session,
      'unwatched',
      'testmemo cannot see which files calls read on this Node. Name them with the files option.',
    )
  }
  const sources = sourcesOf(walk)
  if (hasLostSources(walk)) watcher.doubt('not every file that may have gone into its lazy slots is known')
  noteFiller(watcher, walk)
  const signals = signalsIn(walk)
  // Taken now, since the function may change its arguments.
  const order = watcher.surroundings.stateOf('order', '')

  function conclude(value: unknown, payload: Uint8Array[]): Observation[] | string {
    if (signals.some(({ aborted }) => aborted)) return ''
    addModules(watcher, walk!)
    const seen = {
      texts: () => watcher.surroundings.texts,
      hasReadFiles: watcher.readings.some(({ kind }) => kind === 'file'),
    }
    const { isNamed } = watcher
    const code = codeOf(call.fn, walk!, isNamed)
    for (const { kind, file } of readsFileTimes(code) ? watcher.readings : []) {
      if (kind === 'stat') watcher.read('time', file, false)
    }
    const uses = usesOf(code, walk!, isNamed, seen)
    if (hasPrintedDate(asBuffer(payload[1]!))) uses.push('time zone')
    for (const kind of uses) watcher.used(kind)
    const named = () => pathsIn(textsIn([...call.args, value]))
    const observations = watcher.conclude(sources, named, ignoring(options.ignore))
    if (watcher.commands.size > 0 && !options.files) {
      const started = `${call.site()} ${label} starts ${listSome([...watcher.commands])}`
      warn(
        session,
        `starts ${label}`,
        `${started}. Only the files on its command line count: name what else it reads with the files option.`,
      )
    }
    return (
      [...watcher.doubts][0]?.why ?? observations.map((each) => (each[0] === 'order' ? ['order', '', order] : each))
    )
  }
  return {
    watcher,
    stop,
    conclude: (...args) => attempt(() => conclude(...args)) ?? 'what it read could not be recorded',
  }
}

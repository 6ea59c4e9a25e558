// Collects what one call is seen to do, and turns that into the observations that its entry keeps.
import { getOrMake } from '../base/maps.ts'
import type { Observation, PathKind, SettingKind } from '../codec/entry.ts'
import { scriptFile } from '../key/runtime/scripts.ts'
import { PathLog } from './files/path-log.ts'
import { isOfPath } from './files/paths.ts'
import type { Reading } from './files/reading.ts'
import type { Source } from './files/reads-before-call.ts'
import type { Listener, ReadKind } from './hooks/listeners.ts'
import type { Surroundings } from './surroundings.ts'

/** Undefined for a kind whose state only its own input can give. */
type StateOf = (kind: SettingKind, name: string) => string | undefined

export class Watcher implements Listener, Source {
  readonly surroundings: Surroundings
  readonly ownVariables: Listener['ownVariables']
  readonly paths: PathLog
  /** Reads from before the call that count too. */
  readonly sources: Source[] = []
  /** The reasons not to store the result. */
  readonly doubts = new Set<{ why: string }>()
  /** The modules that it asked for. A child reads those that it finds, so only the others are news. */
  readonly requests = new Map<string, { name: string; importer: string; isChilds: boolean }>()
  /** Once it has ended: the project's files among those. */
  modules: string[] = []
  /** Called before a path is noted, so that what its children have done comes first. */
  catchUp: (() => void) | undefined
  hasStartedAny = false
  readonly #stateOf: StateOf
  readonly #settings = new Map<string, Observation>()
  /** States that the call itself may change, as they were when it began. */
  readonly #atStart = new Map<SettingKind, string>()

  constructor(surroundings: Surroundings, stateOf: StateOf) {
    this.surroundings = surroundings
    this.ownVariables = surroundings.isNamed ? 'never' : 'as a library'
    this.paths = new PathLog(surroundings, (why) => this.doubt(why))
    this.#stateOf = stateOf
  }

  get readings(): Reading[] {
    return this.paths.readings
  }

  get variables(): string[] {
    return [...this.#settings.values()].flatMap(([kind, name]) => (kind === 'env' ? name : []))
  }

  handsOn(file: string): boolean {
    return [...this.surroundings.walk.bookkeeping.handingOn].some((scriptId) => scriptFile(scriptId) === file)
  }

  read(kind: ReadKind, file: string): void {
    this.catchUp?.()
    this.paths.read(kind, file, { isDirect: true })
  }

  wrote(file: string, isMoved?: boolean): void {
    this.catchUp?.()
    this.paths.wrote(file, isMoved)
  }

  opened(file: string): void {
    this.catchUp?.()
    this.paths.opened(file, { isDirect: true })
  }

  sought(name: string, importer: string, isChilds = false): void {
    this.requests.set(`${isChilds} ${importer} ${name}`, { name, importer, isChilds })
  }

  takeStateNow(kind: SettingKind): void {
    this.#atStart.set(kind, this.#stateOf(kind, '')!)
  }

  used(kind: SettingKind, name = ''): void {
    if (this.#settings.has(`${kind} ${name}`)) return
    const state = this.#atStart.get(kind) ?? this.#stateOf(kind, name)
    if (state !== undefined) this.keep([kind, name, state])
  }

  /** The first of a kind and name stands. */
  keep(observation: Observation): void {
    getOrMake(this.#settings, `${observation[0]} ${observation[1]}`, () => observation)
  }

  forget(isLeftOut: (observation: Observation) => boolean): void {
    for (const [id, observation] of this.#settings) if (isLeftOut(observation)) this.#settings.delete(id)
  }

  doubt(why: string): () => void {
    const doubt = { why }
    this.doubts.add(doubt)
    return () => this.doubts.delete(doubt)
  }

  /** Takes on what an entry that was served inside this call depends on. That has just been checked. */
  inherit(observations: Observation[]): void {
    for (const observation of observations) {
      const [kind, name] = observation
      const find = () => this.surroundings.places.find(name)
      if (kind === 'output') this.paths.wrote(find())
      else if (isOfPath(observation)) this.paths.read(kind as PathKind, find())
      else {
        this.used(kind as SettingKind, name)
        this.keep(observation)
      }
    }
  }

  /** `named` gives the paths in the call's arguments and its result. */
  conclude(named: () => Set<string>): Observation[] {
    for (const source of this.sources) for (const name of source.variables) this.used('env', name)
    const earlier = this.sources.flatMap((source) => [...source.readings])
    const paths = this.paths.conclude(earlier, named)
    const hasUsedPaths = paths.length > 0 || this.hasStartedAny
    return [...paths, ...[...this.#settings.values()].filter(([kind]) => kind !== 'working folder' || hasUsedPaths)]
  }
}

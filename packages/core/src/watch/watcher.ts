// Collects what one call is seen to do, and turns that into the observations that its entry keeps.
import type { Stats } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { attempt } from '../base/attempt.ts'
import { readJson } from '../base/disk.ts'
import { getOrMake } from '../base/maps.ts'
import type { Observation, PathKind, SettingKind } from '../codec/entry.ts'
import { withMockFs } from '../libraries/mock-fs.ts'
import type { Listener } from './current.ts'
import type { Source } from './earlier.ts'
import { isRunnersWork, mayBeRunners, stackFrames } from './frames.ts'
import { MODULE } from './modules.ts'
import { entriesOf, isOfPath, isSame, stateOf, statOf } from './paths.ts'
import { isWithin, realPath } from './places.ts'
import { Reading } from './reading.ts'
import type { Surroundings } from './surroundings.ts'

const MAX_PATHS = 50_000

const PACKAGE = /^(.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\.@][^/\\]*)(?:[/\\]|$)/
const packages = new Map<string, { real: string; hasVersion: boolean }>()

export class Watcher implements Listener, Source {
  readonly surroundings: Surroundings
  readonly isNamed: boolean
  /** The reasons not to store the result. */
  readonly doubts = new Set<{ why: string }>()
  /** What it started, whose own reads are unseen. */
  readonly commands = new Set<string>()
  /** The modules that it asked for, and the files that it looked at and that might be modules. */
  readonly modules = new Set<string>()
  readonly glimpsed = new Set<string>()
  readonly #readings = new Map<string, Reading | null>()
  /** Each path that it wrote, or tried to, and whether a folder was there already. */
  readonly #written = new Map<string, boolean>()
  /** Each file that it opened for both reading and writing, and its stats then. */
  readonly #opened = new Map<string, Stats>()
  readonly #settings = new Map<string, Observation>()
  readonly #clock: string

  constructor(surroundings: Surroundings, isNamed: boolean) {
    this.isNamed = isNamed
    this.surroundings = surroundings
    // The call may move a fake clock on.
    this.#clock = surroundings.stateOf('clock', '')
  }

  get readings(): Reading[] {
    return [...this.#readings.values()].filter(
      (reading): reading is Reading => reading !== null && !this.#isOwn(reading.file),
    )
  }

  get variables(): string[] {
    return [...this.#settings.values()].flatMap(([kind, name]) => (kind === 'env' ? name : []))
  }

  read(kind: PathKind | 'tree', file: string, isDirect = true): void {
    const id = `${kind} ${file}`
    const earlier = this.#readings.get(id)
    // A path that the call waited for counts as it was found in the end.
    if (earlier?.wasAbsent && isDirect && statOf(file)) this.#readings.set(id, new Reading(earlier.kind, file))
    if (earlier !== undefined) return
    if (this.#readings.size >= MAX_PATHS) return this.#giveUp()
    const { places, context } = this.surroundings
    const [, folder] = (kind !== 'package' && file.includes('node_modules') && PACKAGE.exec(file)) || []
    if (folder && this.#readPackage(kind as 'file', file, folder)) return
    if (!places.counts(file) || /[/\\]node_modules([/\\]@[^/\\]+)?$/.test(file)) return
    if (isDirect && mayBeRunners(kind, file, context.globals) && isRunnersWork(stackFrames())) {
      if (kind === 'file' && MODULE.test(file)) this.glimpsed.add(file)
      return
    }
    if (kind === 'tree') return this.#readTree(file)
    if (kind !== 'package' && MODULE.test(file)) this.glimpsed.add(file)
    if (kind === 'folder') {
      for (const { name } of entriesOf(file)) if (MODULE.test(name)) this.glimpsed.add(path.join(file, name))
    }
    this.#readings.set(id, this.#isOwn(file) ? null : new Reading(kind, file))
  }

  wrote(file: string): void {
    if (this.#written.has(file) || !this.surroundings.places.counts(file)) return
    if (this.#written.size >= MAX_PATHS) return this.#giveUp()
    if (this.surroundings.context.globals !== globalThis && isRunnersWork(stackFrames())) return
    // Making a folder makes those above it that are missing.
    let top = file
    while (top !== path.dirname(top) && !this.#isOwn(path.dirname(top)) && !statOf(path.dirname(top))) {
      top = path.dirname(top)
    }
    for (const each of [top, file]) this.#written.set(each, statOf(each)?.isDirectory() ?? false)
  }

  opened(file: string): void {
    const stats = statOf(file)
    if (!stats) return this.wrote(file)
    if (!this.#opened.has(file)) this.#opened.set(file, stats)
    this.read('file', file)
  }

  imported(file: string): void {
    this.modules.add(file)
  }

  used(kind: SettingKind, name = ''): void {
    getOrMake(
      this.#settings,
      `${kind} ${name}`,
      (): Observation => [kind, name, kind === 'clock' ? this.#clock : this.surroundings.stateOf(kind, name)],
    )
  }

  started(command: string, words: string[], cwd: string): void {
    this.commands.add(path.basename(command))
    for (const word of words.filter((each) => !each.includes('\0'))) {
      const file = word.startsWith('file:') ? attempt(() => fileURLToPath(word)) : path.resolve(cwd, word)
      if (file && this.surroundings.places.isInProject(file) && statOf(file)?.isFile()) this.read('file', file, false)
    }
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
      if (kind === 'output') this.wrote(find())
      else if (isOfPath(observation)) this.read(kind as PathKind, find(), false)
      else this.used(kind as SettingKind, name)
    }
  }

  /** `sources` are earlier reads that count too, and `named` the paths in the call's arguments and its result. */
  conclude(sources: Source[], named: () => Set<string>, isIgnored: (subject: string) => boolean): Observation[] {
    const { places } = this.surroundings
    const observations = new Map<string, Observation>()
    for (const [file, stats] of this.#opened) if (!isSame(statOf(file), stats)) this.#written.set(file, false)
    for (const source of sources) for (const name of source.variables) this.used('env', name)
    const own = new Set(this.readings)
    for (const reading of [...own, ...sources.flatMap((source) => [...source.readings])]) {
      const { kind, file } = reading
      if (!places.counts(file) || this.#isOwn(file)) continue
      const name = places.spell(file)
      const { state, hasChanged } = reading.conclude(kind === 'folder' ? this.#madeIn(file) : '')
      if (hasChanged && own.has(reading) && !isIgnored(`file ${name}`)) {
        this.doubt(`file ${name} changed while the call was under way`)
      }
      if (kind === 'file' && !withMockFs(() => places.reallyCounts(file, reading.isLink))) {
        this.doubt(`file ${name} is a link that leads outside the project`)
      }
      observations.set(`${kind} ${name} ${state[0]}`, [kind, name, ...state])
    }
    const outputs = this.#written.size > 0 ? [...named()].filter((file) => places.counts(file)) : []
    for (const file of new Set(outputs.flatMap((each) => this.#outputsAt(each)))) {
      observations.set(`output ${file}`, ['output', places.spell(file), ...stateOf('output', file, statOf(file))])
    }
    const hasUsedPaths = observations.size > 0 || this.commands.size > 0
    return [
      ...observations.values(),
      ...[...this.#settings.values()].filter(([kind]) => kind !== 'working folder' || hasUsedPaths),
    ]
  }

  /** What it wrote at a path that it names: all of a folder that it made, or its own files in one that was there. */
  #outputsAt(named: string): string[] {
    if (this.#isOwn(named)) return [named]
    if (isWithin(this.surroundings.places.root, named)) return []
    return [...this.#written].flatMap(([file, wasFolder]) =>
      isWithin(file, named) && !wasFolder && !file.endsWith('*') && statOf(file) ? file : [],
    )
  }

  /** Whether it wrote the path, or made a folder that the path is in. */
  #isOwn(file: string): boolean {
    if (this.#written.size === 0) return false
    for (let at = file; at !== path.dirname(at); at = path.dirname(at)) {
      if (this.#written.get(at) === false || this.#written.has(`${at.slice(0, -6)}*`)) return true
    }
    return false
  }

  #madeIn(folder: string): string {
    const made = [...this.#written].filter(([file, wasFolder]) => !wasFolder && path.dirname(file) === folder)
    return made
      .map(([file]) => path.basename(file))
      .sort()
      .join('/')
  }

  #readTree(file: string): void {
    const isFolder = statOf(file)?.isDirectory()
    this.read(isFolder ? 'folder' : 'file', file, false)
    for (const entry of isFolder ? entriesOf(file) : []) {
      if (!entry.isSymbolicLink()) this.#readTree(path.join(file, entry.name))
    }
  }

  /** False for a folder with no version, whose files count like any others. */
  #readPackage(kind: 'file', file: string, folder: string): boolean {
    const { real, hasVersion } = getOrMake(packages, folder, () => ({
      real: realPath(folder) ?? '',
      hasVersion: Boolean(readJson<{ version?: string }>(path.join(folder, 'package.json'))?.version),
    }))
    // One that is not installed is one of the many places where a resolver looks. Our own version is no input.
    if (!real || path.basename(real) === 'testmemo') return true
    if (!real.includes('node_modules')) this.read(kind, real + file.slice(folder.length))
    else if (hasVersion) this.read('package', path.join(folder, 'package.json'), false)
    return hasVersion || !real.includes('node_modules')
  }

  #giveUp(): void {
    if (this.doubts.size === 0) {
      this.doubt(`it uses more than ${MAX_PATHS.toLocaleString('en')} paths, too many to check before a hit`)
    }
  }
}

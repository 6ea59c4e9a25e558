// The paths that one call reads and writes, and the observations that follow from them.
import path from 'node:path'
import { withMockFs } from '../../base/fs-binding.ts'
import { getOrMake } from '../../base/maps.ts'
import type { Observation, PathKind } from '../../codec/entry.ts'
import { isRunnersWork, mayBeRunners, rulesAt, stackFrames } from '../hooks/stack.ts'
import { MODULE } from '../modules/loaded.ts'
import { installedAt, packageFolderOf } from '../packages/installed.ts'
import type { Surroundings } from '../surroundings.ts'
import { contentNow, entriesOf, isBookkeeping, stateOf } from './paths.ts'
import { isWithin } from './places.ts'
import { Reading } from './reading.ts'
import { isSame, type Stats, statOf } from './stat.ts'
import { type Content, type Made, madeBy } from './writes.ts'

const MAX_PATHS = 50_000
const HOLDS_PACKAGES = /[/\\]node_modules([/\\]@[^/\\]+)?$/

/**
 * The absent packages that a test file's calls have looked for. A compiler tries hundreds in each call, from deep in its
 * stack, so a later look counts with no check of whether it is the runner's.
 */
const missedPackages = new WeakMap<object, Set<string>>()

export interface How {
  /** The call's own code is on the stack, or the runner's. */
  isDirect?: boolean
  /** For a child's read: when that child began. */
  since?: number
}

export class PathLog {
  /** The files that it looked at and that might be modules. */
  readonly glimpsed = new Set<string>()
  readonly #surroundings: Surroundings
  readonly #doubt: (why: string) => unknown
  readonly #readings = new Map<string, Reading>()
  /** Each path that it wrote, or tried to, and whether a folder was there already. */
  readonly #written = new Map<string, boolean>()
  /** Each file that it opened for both reading and writing, as that was then. */
  readonly #opened = new Map<string, { stats: Stats; content: Content | undefined }>()
  /** What each file held that it read and then wrote. */
  readonly #rewritten = new Map<string, Content>()
  #isFull = false

  constructor(surroundings: Surroundings, doubt: (why: string) => unknown) {
    this.#surroundings = surroundings
    this.#doubt = doubt
  }

  get readings(): Reading[] {
    return [...this.#readings.values()].filter((reading) => !this.isOwn(reading.file))
  }

  read(kind: PathKind | 'tree', file: string, how: How = {}): void {
    const id = `${kind} ${file}`
    const earlier = this.#readings.get(id)
    // A path that the call waited for counts as it was found in the end.
    if (earlier?.wasAbsent && how.isDirect && statOf(file)) this.#readings.set(id, new Reading(earlier.kind, file))
    if (earlier !== undefined) return
    if (this.isOwn(file)) return
    if (this.#readings.size >= MAX_PATHS) return this.#giveUp()
    const { places, context } = this.#surroundings
    const folder = kind === 'package' ? undefined : packageFolderOf(file)
    if (folder && this.#readPackage(kind, file, folder, how)) return
    if (!places.counts(file) || (kind !== 'folder' && HOLDS_PACKAGES.test(file))) return
    if (how.isDirect && mayBeRunners(kind, file, context.globals) && isRunnersWork(stackFrames())) {
      if (kind === 'file' && MODULE.test(file)) this.glimpsed.add(file)
      return
    }
    if (kind === 'tree') return this.#readTree(file, how.since)
    if (how.since === undefined) this.#glimpse(kind, file)
    const reading = new Reading(kind, file, how.since)
    this.#readings.set(id, reading)
    // A link that leads nowhere is no different from no link, to a stat that follows it.
    if (kind === 'stat' && reading.isLink && reading.wasAbsent) this.read('link', file)
  }

  /** Before the write is made. */
  wrote(file: string, isMoved = false): void {
    if (!this.#isNewWrite(file)) return
    if (this.#surroundings.context.globals !== globalThis && isRunnersWork(stackFrames())) return
    if (isMoved) this.read('file', file)
    const isLoggers = () => stackFrames().some((frame) => rulesAt(frame)?.isOutput)
    this.hasWritten(file, madeBy(file, statOf), () => (isLoggers() ? undefined : contentNow(file)))
  }

  /** `before` gives what the file held. */
  hasWritten(file: string, made: Made, before: () => Content | undefined): void {
    if (!this.#isNewWrite(file)) return
    if (this.#written.size >= MAX_PATHS) return this.#giveUp()
    const reading = this.#readings.get(`file ${file}`)
    if (made.at(-1)![1]) this.#readings.delete(`file ${file}`)
    else if (reading) {
      const content = this.#opened.get(file)?.content ?? before()
      if (content) this.#rewritten.set(file, content)
    }
    for (const [each, wasFolder] of made) this.#written.set(each, wasFolder)
  }

  /** Without `content`, the file is taken as it is now. */
  opened(file: string, how: How = {}, content?: Content): void {
    if (this.#opened.has(file) || this.isOwn(file)) return
    const stats = statOf(file)
    if (!stats) return this.wrote(file)
    this.read('file', file, how)
    if (!this.#readings.get(`file ${file}`)) return
    this.#opened.set(file, { stats, content: content ?? contentNow(file, stats) })
  }

  /** Whether it wrote the path, or made a folder that the path is in. */
  isOwn(file: string): boolean {
    if (this.#written.size === 0) return false
    for (let at = file; at !== path.dirname(at); at = path.dirname(at)) {
      if (this.#written.get(at) === false || this.#written.has(`${at.slice(0, -6)}*`)) return true
    }
    return false
  }

  /** `earlier` are reads from before the call that count too, and `named` the paths in its arguments and its result. */
  conclude(earlier: Reading[], named: () => Set<string>): Observation[] {
    const { places, isIgnored } = this.#surroundings
    const observations = new Map<string, Observation>()
    for (const [file, { stats, content }] of this.#opened) {
      const isChanged = !isSame(statOf(file), stats) || contentNow(file)?.digest !== content?.digest
      if (isChanged) this.hasWritten(file, [[file, false]], () => content)
    }
    const own = new Set(this.readings)
    for (const reading of [...own, ...earlier]) {
      const { kind, file } = reading
      if (!places.counts(file) || this.isOwn(file)) continue
      const name = places.spell(file)
      const { state, hasChanged } = reading.conclude(kind === 'folder' ? this.#leftOutOf(file) : '')
      if (hasChanged && own.has(reading) && !isIgnored(`file ${name}`)) {
        this.#doubt(`file ${name} changed while the call was under way`)
      }
      if (kind === 'file' && !withMockFs(() => places.reallyCounts(file, reading.isLink))) {
        this.#doubt(`file ${name} is a link that leads outside the project`)
      }
      observations.set(`${kind} ${name} ${state[0]}`, [kind, name, ...state])
    }
    for (const [file, content] of this.#rewritten) {
      if (!isBookkeeping(file, content)) observations.set(file, ['file', places.spell(file), content.digest])
    }
    for (const file of this.#written.size > 0 ? this.#outputsAmong(named()) : []) {
      observations.set(`output ${file}`, ['output', places.spell(file), ...stateOf('output', file, statOf(file))])
    }
    return [...observations.values()]
  }

  /** All that is in a folder of its own is its own, and needs no note. */
  #isNewWrite(file: string): boolean {
    return !this.#written.has(file) && this.#surroundings.places.counts(file) && !this.isOwn(file)
  }

  /** What it wrote at the paths that it names: all of a folder that it made, or its own files in one that was there. */
  #outputsAmong(named: Set<string>): Set<string> {
    const { places } = this.#surroundings
    const outputs = new Set([...named].filter((file) => places.counts(file) && this.isOwn(file)))
    const isShared = (at: string) =>
      named.has(at) && !outputs.has(at) && places.counts(at) && !isWithin(places.root, at)
    for (const [file, wasFolder] of this.#written) {
      let at = path.dirname(file)
      while (at !== path.dirname(at) && !isShared(at)) at = path.dirname(at)
      if (!wasFolder && !file.endsWith('*') && isShared(at) && statOf(file)) outputs.add(file)
    }
    return outputs
  }

  /** What the call made in a folder, and among packages, the folders of tools. */
  #leftOutOf(folder: string): string {
    const made = [...this.#written].filter(([file, wasFolder]) => !wasFolder && path.dirname(file) === folder)
    const names = made.map(([file]) => path.basename(file)).sort()
    return [...names, ...(HOLDS_PACKAGES.test(folder) ? ['.*'] : [])].join('/')
  }

  #glimpse(kind: PathKind, file: string): void {
    if (kind !== 'package' && MODULE.test(file)) this.glimpsed.add(file)
    for (const { name } of kind === 'folder' ? entriesOf(file) : []) {
      if (MODULE.test(name)) this.glimpsed.add(path.join(file, name))
    }
  }

  #readTree(file: string, since: number | undefined): void {
    const isFolder = statOf(file)?.isDirectory()
    this.read(isFolder ? 'folder' : 'file', file, since === undefined ? {} : { since })
    for (const entry of isFolder ? entriesOf(file) : []) {
      if (!entry.isSymbolicLink()) this.#readTree(path.join(file, entry.name), since)
    }
  }

  /** False where its files count like any others, since no version stands for them. */
  #readPackage(kind: PathKind | 'tree', file: string, folder: string, how: How): boolean {
    const { places, context } = this.#surroundings
    const installed = installedAt(folder, context)
    if (!installed) {
      const id = `path ${folder}`
      if (this.#readings.get(id)?.wasAbsent || !places.isInProject(folder)) return true
      const missed = getOrMake(missedPackages, context, () => new Set())
      if (how.isDirect && !missed.has(folder) && isRunnersWork(stackFrames())) return true
      missed.add(folder)
      this.#readings.set(id, new Reading('path', folder))
      return true
    }
    // Our own version is no input.
    if (path.basename(installed.real) === 'testmemo') return true
    if (installed.kind === 'linked') this.read(kind, installed.real + file.slice(folder.length), how)
    else if (installed.kind === 'released') this.read('package', path.join(folder, 'package.json'))
    // pnpm keeps the old version's folder after an upgrade, and a command's script may have led straight there.
    if (how.since !== undefined && folder.includes('.pnpm') && installed.manifest.name) {
      const linked = path.join(places.root, 'node_modules', installed.manifest.name)
      if (installedAt(linked, context)?.real === installed.real) this.read('package', path.join(linked, 'package.json'))
    }
    return installed.kind !== 'local'
  }

  #giveUp(): void {
    if (this.#isFull) return
    this.#isFull = true
    this.#doubt(`it uses more than ${MAX_PATHS.toLocaleString('en')} paths, too many to check before a hit`)
  }
}

// The children of one miss: what the watched ones report, and what counts for the rest.
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { attempt } from '../../base/attempt.ts'
import { findUp, readBytes } from '../../base/disk.ts'
import { walkFiles } from '../../files/walk.ts'
import { isCounted } from '../environment/names.ts'
import { isWithin } from '../files/places.ts'
import { statOf } from '../files/stat.ts'
import { MODULE } from '../modules/loaded.ts'
import type { Watcher } from '../watcher.ts'
import type { Launch } from './launch.ts'
import type { Event } from './protocol.ts'
import { Folders } from './unwatched.ts'

const TOOLS_FOLDER = /node_modules[/\\]\.(cache|vite\w*|tmp|bin|package-lock\.json|modules\.yaml)\b/
const LONGEST_SCRIPT = 1 << 16
/** As a shell, cmd.exe, or a string in another language would name one. */
const VARIABLE = /\$\{?([A-Za-z_]\w*)|%(\w+)%|["']([A-Z][A-Z\d_]+)["']/g

interface Started {
  launch: Launch
  /** A `files` option stands for what it reads unseen. */
  isCovered: boolean
  hasBegun?: boolean
}

export class Children {
  readonly #watcher: Watcher
  readonly #folders: Folders
  readonly #launches = new Map<string, Started>()
  /** The processes and threads that have reported. */
  readonly #reporters = new Map<string, { started: Started; since: number; hasEnded: boolean }>()
  /** The threads that ought to, each with the launch of its process. */
  readonly #threads = new Map<string, Started>()
  readonly #words = new Set<string>()

  constructor(watcher: Watcher) {
    this.#watcher = watcher
    this.#folders = new Folders(watcher)
  }

  /** Just before the call starts something. `id` is given where that has been told to report. */
  launching(launch: Launch, isCovered: boolean, id = `unwatched ${this.#launches.size}`): void {
    this.#watcher.hasStartedAny = true
    for (const file of launch.written) this.#watcher.paths.wrote(file)
    this.#add(id, { launch, isCovered }, true)
  }

  hear(from: string, event: Event): void {
    const watcher = this.#watcher
    const reporter = this.#reporters.get(from)
    if (event[0] === 'doubt') watcher.doubt(event[1])
    else if (event[0] === 'began') {
      const started = this.#launches.get(event[1])!
      started.hasBegun = true
      // A thread holds nothing back, so its report is whole at any time.
      this.#reporters.set(from, { started, since: event[2], hasEnded: !from.endsWith('.0') })
    } else if (!reporter) return
    else if (event[0] === 'ended') reporter.hasEnded = true
    else if (event[0] === 'thread') this.#threads.set(event[1], reporter.started)
    else if (event[0] === 'used') watcher.used(event[1], event[2])
    else if (event[0] === 'sought') watcher.sought(event[1], event[2], true)
    else if (event[0] === 'wrote') watcher.paths.hasWritten(event[1], event[2], () => event[3] ?? undefined)
    else if (event[0] === 'launched') {
      for (const file of event[2].written) watcher.paths.hasWritten(file, [[file, false]], () => undefined)
      this.#add(event[1], { launch: event[2], isCovered: reporter.started.isCovered }, false)
    } else if (event[0] === 'opened') {
      if (event[2]) watcher.paths.opened(event[1], {}, event[2])
      else watcher.paths.hasWritten(event[1], [[event[1], false]], () => undefined)
    } else if (event[3] || !this.#isScratch(event[2])) this.#read(event[1], event[2], reporter.since)
  }

  conclude(): void {
    const unheard = [
      ...[...this.#launches.values()].filter(({ launch, hasBegun }) => launch.startsNode && !hasBegun),
      ...[...this.#reporters.values()].flatMap(({ started, hasEnded }) => (hasEnded ? [] : started)),
      ...[...this.#threads].flatMap(([id, started]) => (this.#reporters.has(id) ? [] : started)),
    ]
    for (const started of new Set(unheard)) this.#countUnseen(started, [started.launch.cwd], false)
    for (const { launch } of this.#launches.values()) this.#readCommandLine(launch)
    this.#folders.conclude()
  }

  #add(id: string, started: Started, isAhead: boolean): void {
    const { launch } = started
    this.#launches.set(id, started)
    for (const [word, cwd] of launch.words) this.#words.add(attempt(() => path.resolve(cwd, word)) ?? cwd)
    this.#words.add(launch.cwd)
    if (launch.folders.length > 0) this.#countUnseen(started, launch.folders, isAhead)
  }

  #read(kind: Parameters<Watcher['read']>[0], file: string, since: number): void {
    const { paths, surroundings } = this.#watcher
    paths.read(kind, file, { since })
    // Node reads from native code the package.json that says how a module is loaded.
    const isModule = kind === 'file' && MODULE.test(file) && !file.includes('node_modules')
    const folder = isModule && surroundings.places.isInProject(file) && findUp(path.dirname(file), 'package.json')
    if (folder) paths.read('file', path.join(folder, 'package.json'), { since })
  }

  /** Tools keep their caches among the packages and in the temporary folder. What an input names there is no cache. */
  #isScratch(file: string): boolean {
    const { places } = this.#watcher.surroundings
    if (!TOOLS_FOLDER.test(file) && (file.includes('node_modules') || places.isInProject(file))) return false
    const isBelow = (named: string) =>
      isWithin(file, named) && !isWithin(places.root, named) && !places.isTemporaryFolder(named)
    return ![...places.named, ...this.#words].some(isBelow) || /node_modules[/\\]\.bin\b/.test(file)
  }

  /** The paths that its words name or match. */
  #pathsOf({ words, written }: Launch): string[] {
    const { places } = this.#watcher.surroundings
    const named = words.flatMap(([word, cwd]) => {
      if (word.includes('\0') || word.length > 1024) return []
      const file = word.startsWith('file:') ? attempt(() => fileURLToPath(word)) : path.resolve(cwd, word)
      if (!file || !places.isInProject(file) || written.includes(file)) return []
      if (!/^[^\s(){}]*[*?][^\s(){}]*$/.test(word) || statOf(file)) return [file]
      return this.#expand(word, cwd)
    })
    return [...new Set(named)].filter((file) => !/node_modules[/\\]\.bin\b/.test(file))
  }

  /** The files that a shell's pattern matches. The folders that it looks in count. */
  #expand(pattern: string, cwd: string): string[] {
    const [files, folders]: [string[], string[]] = [[], []]
    const place = { root: cwd, dir: this.#watcher.surroundings.context.dir }
    const onFolder = (folder: string) => folders.push(folder)
    attempt(() => walkFiles([pattern], place, ({ file }) => file && files.push(file), onFolder))
    // The first is the one above, which matters only while the pattern's own is not there.
    for (const folder of folders.slice(1)) this.#watcher.paths.read('folder', folder)
    return files
  }

  /** The files that it names, and the variables that it or they name. */
  #readCommandLine(launch: Launch, isUnseen = false): void {
    const watcher = this.#watcher
    const files = this.#pathsOf(launch).filter((file) => statOf(file)?.isFile())
    for (const file of files) watcher.paths.opened(file)
    const scripts = isUnseen ? files.map((file) => attempt(() => readBytes(file, LONGEST_SCRIPT)?.toString())) : []
    const text = [...launch.words.map(([word]) => word), ...scripts].join('\n')
    for (const [, ...names] of text.matchAll(VARIABLE)) {
      const name = names[0] ?? names[1] ?? (isUnseen ? names[2] : undefined)
      if (name && isCounted(name)) watcher.used('env', name)
    }
  }

  #countUnseen({ launch, isCovered }: Started, folders: string[], isAhead: boolean): void {
    this.#readCommandLine(launch, true)
    if (isCovered) return
    const isOwnFolder = (file: string) =>
      statOf(file)?.isDirectory() && !file.includes('node_modules') && !folders.some((each) => isWithin(each, file))
    for (const folder of folders) this.#folders.add({ folder, isNamed: false }, launch.command, isAhead)
    for (const folder of this.#pathsOf(launch).filter(isOwnFolder)) {
      this.#folders.add({ folder, isNamed: true }, launch.command, isAhead)
    }
  }
}

// Which test files depend on which of the project's files, through the entries that they use. It is kept as a note for
// each test file, so that the caches of several shards add up.

import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { pathFrom } from '../../base/disk.ts'
import { getOrMake } from '../../base/maps.ts'
import { fs } from '../../base/system.ts'
import type { CallEvent, Reads } from '../../call/session.ts'
import type { Observation, PathKind } from '../../codec/entry.ts'
import { walkFiles } from '../../files/walk.ts'
import type { Notes } from '../../store/notes.ts'
import { stateOf } from '../../watch/files/paths.ts'
import { isWithin, workspaceOf } from '../../watch/files/places.ts'
import { statOf } from '../../watch/files/stat.ts'
import { isLeftOut, type Scope, walkProject } from '../../watch/processes/project-files.ts'
import type { Folder } from '../storage.ts'

/** `root` and `testFile` are spelled from the workspace, whose packages may share a cache folder. */
interface Noted extends Reads {
  root: string
  testFile: string
}

/**
 * - `related`: the file may have changed in any way, as by git's account.
 * - `changed`: it has just been written or removed.
 * - `unseen`: the same, but the last run may have seen it since.
 */
export type Question = 'related' | 'changed' | 'unseen'

/** For a folder whose files all count, because of a process that cannot be watched. */
const scopeOf = ([kind, name]: Observation, root: string): Scope | undefined =>
  kind === 'project' || kind === 'named folder'
    ? { folder: path.resolve(root, name), isNamed: kind !== 'project' }
    : undefined

function concerns([kind, name, state]: Observation, root: string, changed: string, question: Question): boolean {
  const file = path.resolve(root, name)
  if (!isWithin(changed, file) && !isWithin(file, changed)) return false
  const isInside = changed.length > file.length
  if (question === 'unseen' || (question === 'changed' && changed !== file)) {
    const stats = statOf(file)
    // What is gone by the end of a run was some test's scratch file.
    return (stats !== undefined || question === 'changed') && stateOf(kind as PathKind, file, stats)[0] !== state
  }
  if (!isInside || state === '-') return true
  const [top, ...rest] = pathFrom(file, changed).split('/')
  return kind === 'folder' && (rest.length === 0 || !state.split('/').includes(`${top}:`))
}

export function copyReaders(from: Notes, to: Notes): void {
  for (const { value } of from.all<Noted>('reads')) to.write('reads', value.testFile, value)
}

export class Readers {
  readonly #folder: Folder
  readonly #workspace: string
  /** This process's own, which a frozen run does not write down. */
  readonly #recent = new Map<string, Noted>()

  constructor(folder: Folder) {
    this.#folder = folder
    this.#workspace = workspaceOf(folder.project.root)
  }

  /** What a test file read earlier is kept too, unless all of it has just run: it is then among `whole`. */
  record(events: CallEvent[], whole: string[]): void {
    const { notes } = this.#folder
    const byFile = new Map(
      whole.map((file) => [pathFrom(this.#workspace, file), [] as (CallEvent & { type: 'read' })[]]),
    )
    const replaced = new Set(byFile.keys())
    for (const event of events) {
      if (event.type === 'read') getOrMake(byFile, pathFrom(this.#workspace, event.testFile), () => []).push(event)
    }
    for (const [testFile, own] of byFile) {
      const earlier = this.#recent.get(testFile) ?? notes.read<Noted>('reads', testFile)
      if (!earlier && own.length === 0) continue
      const all = [...(earlier && !replaced.has(testFile) ? [earlier] : []), ...own.map(({ reads }) => reads)]
      const noted: Noted = {
        root: own[0] ? pathFrom(this.#workspace, own[0].root) : earlier!.root,
        testFile,
        paths: [...new Map(all.flatMap(({ paths }) => paths).map((each) => [`${each[0]} ${each[1]}`, each])).values()],
        patterns: [...new Map(all.flatMap(({ patterns }) => patterns).map((each) => [`${each}`, each])).values()],
      }
      this.#recent.set(testFile, noted)
      if (JSON.stringify(noted) !== JSON.stringify(earlier)) notes.write('reads', testFile, noted)
    }
  }

  /** The test files that depend on any of these files. */
  of(changed: string[], question: Question): string[] {
    const files = changed.map((file) => path.resolve(file))
    const readers = this.#all().filter(({ root, paths, patterns }) => {
      const matched = this.#walk(root, patterns).files
      return files.some(
        (file) =>
          paths.some((each) => this.#concerns(each, root, file, question)) ||
          matched.some((each) => isWithin(each, file)),
      )
    })
    return readers.map(({ testFile }) => testFile)
  }

  /** Those in which a change could concern a test file. Some may not be there. */
  folders(): string[] {
    return this.#all().flatMap(({ root, paths, patterns }) => [
      ...paths.flatMap((each) => {
        const [kind, name] = each
        const [file, scope] = [path.resolve(root, name), scopeOf(each, root)]
        if (scope) return walkProject(scope, { root, dir: this.#folder.project.dir })?.folders ?? []
        return kind === 'folder' ? file : path.dirname(file)
      }),
      ...this.#walk(root, patterns).folders,
    ])
  }

  #concerns(observation: Observation, root: string, changed: string, question: Question): boolean {
    const scope = scopeOf(observation, root)
    if (!scope) return concerns(observation, root, changed, question)
    // What changes during a run is taken for that run's writing.
    if (question === 'unseen' || !isWithin(changed, scope.folder) || isLeftOut(changed, scope.folder)) return false
    const found = walkProject(scope, { root, dir: this.#folder.project.dir })
    const isThere = statOf(changed) !== undefined
    return isThere
      ? found?.files.some((file) => isWithin(file, changed)) === true
      : found?.folders.includes(path.dirname(changed)) === true
  }

  #walk(root: string, patterns: string[][]): { files: string[]; folders: string[] } {
    const [files, folders]: [string[], string[]] = [[], []]
    const place = { root, dir: this.#folder.project.dir }
    for (const each of patterns) {
      attempt(() =>
        walkFiles(
          each,
          place,
          ({ name }) => files.push(path.resolve(root, name)),
          (folder) => folders.push(folder),
        ),
      )
    }
    return { files, folders }
  }

  /** With `root` and `testFile` absolute. */
  #all(): Noted[] {
    const noted = this.#folder.notes.all<Noted>('reads').map(({ value }): [string, Noted] => [value.testFile, value])
    const at = (name: string) => path.resolve(this.#workspace, name)
    return [...new Map([...noted, ...this.#recent]).values()]
      .map((each) => ({ ...each, root: at(each.root), testFile: at(each.testFile) }))
      .filter(({ testFile }) => fs.existsSync(testFile))
  }
}

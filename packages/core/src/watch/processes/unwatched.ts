// What a process that cannot be watched counts by: the project's files, as one digest for each folder that it works in.
import path from 'node:path'
import { sha256 } from '../../base/digest.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import { now } from '../../base/system.ts'
import type { Observation } from '../../codec/entry.ts'
import { type Change, contentNow, isBookkeeping } from '../files/paths.ts'
import { isWithin, workspaceOf } from '../files/places.ts'
import { statOf } from '../files/stat.ts'
import type { Surroundings } from '../surroundings.ts'
import type { Watcher } from '../watcher.ts'
import { addOutputs, knownOutputs, type Outputs } from './outputs.ts'
import { type Listed, type Listing, listProject, MAX_FILES, type Scope } from './project-files.ts'

/** The file system's clock is a little behind, in milliseconds. */
const CLOCK_LAG = 20

const nameOf = ({ folder }: Scope, [name]: Listed, { places }: Surroundings) => places.spell(path.join(folder, name))

/** Without what runs have written, and what `ignore` names. */
function counted(listing: Listing, scope: Scope, surroundings: Surroundings, outputs: Outputs): Listed[] {
  const since = scope.isNamed ? Infinity : (surroundings.context.runStartedAt() ?? Infinity)
  const isIgnored = (each: Listed) => surroundings.isIgnored(`file ${nameOf(scope, each, surroundings)}`)
  const isOutput = ([name, , , changedAt]: Listed) =>
    changedAt >= since || outputs[path.join(scope.folder, name)] === changedAt
  return listing.files.filter((each) => !isOutput(each) && !(surroundings.subject.ignore && isIgnored(each)))
}

const digestOf = (files: Listed[]) => sha256(files.map(([name, digest]) => name + digest).join('\0')).slice(0, 32)

/** Enough to name the file that has changed. */
const inBrief = (files: Listed[]) => files.map(([name, digest]) => [name, digest.slice(0, 8)] as const)

/** The folders of one miss. */
export class Folders {
  readonly #watcher: Watcher
  readonly #startedAt = now()
  /** `before` is undefined where it became known only afterwards that the folder counts. */
  readonly #scopes = new Map<string, { scope: Scope; command: string; before: Listed[] | undefined }>()

  constructor(watcher: Watcher) {
    this.#watcher = watcher
  }

  /** `isAhead`: the process has yet to start. */
  add(given: Scope, command: string, isAhead: boolean): void {
    const { context, places } = this.#watcher.surroundings
    const workspace = workspaceOf(context.root)
    const scope = isWithin(workspace, given.folder) ? { folder: workspace, isNamed: false } : given
    const id = `${scope.isNamed} ${scope.folder}`
    if (this.#scopes.has(id) || !places.isInProject(scope.folder) || this.#watcher.paths.isOwn(scope.folder)) return
    this.#scopes.set(id, { scope, command, before: isAhead ? this.#list(scope, command)?.counted : undefined })
  }

  conclude(): void {
    const watcher = this.#watcher
    const { context, places } = watcher.surroundings
    for (const { scope, command, before } of this.#scopes.values()) {
      const after = this.#list(scope, command)
      if (!after) continue
      const inputs = new Map((before ?? after.counted).map((each) => [each[0], each]))
      const outputs = after.all.filter(([name, , , changedAt]) => {
        if (changedAt < this.#startedAt - CLOCK_LAG) return false
        const file = path.join(scope.folder, name)
        return before
          ? isOutputGiven(file, inputs.get(name))
          : changedAt >= this.#startedAt && this.#isOutputInHindsight(file)
      })
      for (const [name] of outputs) inputs.delete(name)
      const written = outputs.map(([name]) => path.join(scope.folder, name))
      addOutputs(written, context)
      const files = [...inputs.values()]
      const digest = digestOf(files)
      context.notes.write('files', `listed ${digest}`, inBrief(files))
      watcher.keep([scope.isNamed ? 'named folder' : 'project', places.spell(scope.folder), digest, command])
    }
  }

  #list(scope: Scope, command: string): { all: Listed[]; counted: Listed[] } | undefined {
    const { surroundings } = this.#watcher
    const listing = listProject(scope, surroundings.context)
    if (listing) {
      return { all: listing.files, counted: counted(listing, scope, surroundings, knownOutputs(surroundings.context)) }
    }
    const many = `more than ${MAX_FILES.toLocaleString('en')} of the project's files`
    this.#watcher.doubt(
      `it uses ${command}, which may read any of ${many} (give the call \`files\` to name those that it reads)`,
    )
    return undefined
  }

  /** A file that was there and has changed may as well have been edited by someone. */
  #isOutputInHindsight(file: string): boolean {
    const watcher = this.#watcher
    const isNew = (statOf(file)?.birthtimeMs ?? 0) >= this.#startedAt - CLOCK_LAG
    if (isNew || watcher.paths.isOwn(file) || file in knownOutputs(watcher.surroundings.context)) return true
    watcher.doubt(`file ${watcher.surroundings.places.spell(file)} changed while the call was under way`)
    return false
  }
}

/** For a file that changed during the call. One that counted goes on counting, by what it held, unless it is a log. */
function isOutputGiven(file: string, input: Listed | undefined): boolean {
  if (!input) return true
  const [, digest, size] = input
  const after = contentNow(file)
  return after?.digest !== digest && isBookkeeping(file, { digest, size, isNumber: after?.isNumber === true })
}

const states = new WeakMap<Listing, BoundedMap<string, string>>()

export function checkFolder([kind, name, state, command]: Observation, surroundings: Surroundings): Change[] {
  const { context, places, subject } = surroundings
  const scope = { folder: places.find(name), isNamed: kind === 'named folder' }
  const advice = `It uses ${command}, so any of the project's files counts. The files option would name those that it reads`
  const change = (file: string, what: string): Change => {
    return { subject: `file ${file}`, text: `file ${file} ${what}`, isDoubt: true, advice }
  }
  const listing = places.isInProject(scope.folder) ? listProject(scope, context) : undefined
  if (!listing) return [{ ...change(name, 'cannot be listed'), subject: '' }]
  const outputs = knownOutputs(context)
  const files = () => counted(listing, scope, surroundings, outputs)
  const given = JSON.stringify([context.runStartedAt(), context.root, subject.ignore, outputs])
  const known = getOrMake(states, listing, () => new BoundedMap(20))
  if (getOrMake(known, given, () => digestOf(files())) === state) return []

  const noted = context.notes.read<[string, string][]>('files', `listed ${state}`)
  const before = new Map(noted)
  const after = new Map(inBrief(files()))
  const differing = [...new Set([...after.keys(), ...before.keys()])].filter(
    (each) => before.get(each) !== after.get(each),
  )
  if (!noted || differing.length === 0) {
    return [{ subject: '', text: `a file under ${name === '.' ? 'the root' : name} changed`, isDoubt: true, advice }]
  }
  return differing.map((each) => {
    const what = !before.has(each) ? 'added' : statOf(path.join(scope.folder, each)) ? 'changed' : 'removed'
    return change(places.spell(path.join(scope.folder, each)), what)
  })
}

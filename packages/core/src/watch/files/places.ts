// Where a path must be to count, and how it is spelled so that it holds in another checkout.
import os from 'node:os'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { pathFrom, readJson } from '../../base/disk.ts'
import { getOrMake } from '../../base/maps.ts'
import { fs } from '../../base/system.ts'

const TEMPORARY = '<tmp>'
const WORKSPACE_MARKS = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json', '.git']
const workspaces = new Map<string, string>()

export const realPath = (file: string) => attempt(() => fs.realpathSync(file))

export const isWithin = (file: string, dir: string) =>
  file.startsWith(dir) && (file.length === dir.length || file[dir.length] === path.sep || dir.endsWith(path.sep))

export function workspaceOf(root: string): string {
  return getOrMake(workspaces, root, () => {
    for (let at = root; at !== path.dirname(at); at = path.dirname(at)) {
      const isMarked = WORKSPACE_MARKS.some((name) => fs.existsSync(path.join(at, name)))
      if (isMarked || readJson<{ workspaces?: unknown }>(path.join(at, 'package.json'))?.workspaces) return at
    }
    return root
  })
}

export class Places {
  readonly root: string
  readonly #cache: string
  readonly #workspace: string
  readonly #temporary = path.resolve(os.tmpdir())
  readonly #findNamed: () => Set<string>
  readonly #realFolders = new Map<string, boolean>()
  #named: Set<string> | undefined
  #real: string[] | undefined

  /** `findNamed` gives the paths that the call's inputs name. */
  constructor({ root, dir }: { root: string; dir: string }, findNamed = () => new Set<string>()) {
    this.root = path.resolve(root)
    this.#cache = dir
    this.#workspace = workspaceOf(this.root)
    this.#findNamed = findNamed
  }

  get named(): Set<string> {
    return (this.#named ??= this.#findNamed())
  }

  isInProject(file: string): boolean {
    return isWithin(file, this.#workspace) && !isWithin(file, this.#cache)
  }

  /** The temporary folder itself, or one above it. */
  isTemporaryFolder(folder: string): boolean {
    return isWithin(this.#temporary, folder)
  }

  /** Devices and the kernel's files never count: reading one again may block, or take what was meant for another. */
  counts(file: string): boolean {
    if (isWithin(file, this.#cache)) return false
    if (isWithin(file, this.#workspace) || isWithin(file, this.#temporary)) return true
    return !/^\/(dev|proc|sys)\//.test(file) && this.#isNamed(file)
  }

  /** The same once links are followed. */
  reallyCounts(file: string, mayBeLink = true): boolean {
    const folder = path.dirname(file)
    if (!mayBeLink && getOrMake(this.#realFolders, folder, () => realPath(folder) === folder)) return this.counts(file)
    const real = realPath(file)
    if (real === undefined || this.counts(real)) return this.counts(file)
    this.#real ??= [this.#workspace, this.#temporary].flatMap((dir) => realPath(dir) ?? [])
    const isReallyNamed = () =>
      [...this.named].some((each) => isWithin(file, each) && isWithin(real, realPath(each) ?? each))
    return this.counts(file) && (this.#real.some((dir) => isWithin(real, dir)) || isReallyNamed())
  }

  spell(file: string): string {
    const portable = (from: string) => pathFrom(from, file) || '.'
    if (isWithin(file, this.root) && file !== this.root) {
      return file.slice(this.root.length + 1).replaceAll(path.sep, '/')
    }
    if (isWithin(file, this.#workspace)) return portable(this.root)
    return isWithin(file, this.#temporary)
      ? `${TEMPORARY}/${portable(this.#temporary)}`
      : file.replaceAll(path.sep, '/')
  }

  find(name: string): string {
    return name.startsWith(`${TEMPORARY}/`)
      ? path.resolve(this.#temporary, name.slice(TEMPORARY.length + 1))
      : path.resolve(this.root, name)
  }

  #isNamed(file: string): boolean {
    // A lone slash is a route or a separator far more often than the root of the disk.
    for (let at = file; at !== path.dirname(at); at = path.dirname(at)) if (this.named.has(at)) return true
    return false
  }
}

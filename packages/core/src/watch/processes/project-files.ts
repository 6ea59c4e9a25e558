// The project's files under a folder, which stand for what a process that cannot be watched may have read.
import type { Dirent } from 'node:fs'
import path from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { attempt } from '../../base/attempt.ts'
import { sha256 } from '../../base/digest.ts'
import { pathFrom, readText } from '../../base/disk.ts'
import { BoundedMap } from '../../base/maps.ts'
import { fs, now } from '../../base/system.ts'
import { type FilesContext, isSettled, statsText } from '../../files/fingerprint.ts'
import { entriesOf, stateOf } from '../files/paths.ts'
import { isWithin, workspaceOf } from '../files/places.ts'
import { stampOf } from '../files/stamp.ts'
import { statOf } from '../files/stat.ts'

export const MAX_FILES = 20_000

const NEVER = /^(node_modules|\.git|__snapshots__|\.yarn|\.pnp\..*|\.DS_Store)$|[.-](test|spec)\.[cm]?[jt]sx?$|\.snap$/
const AMONG_TESTS = /[/\\]__tests__[/\\][^/\\]+\.[cm]?[jt]sx?$/

/** `name` is spelled from the folder. `stats` is '' where the file was too new for them to vouch for it. */
export type Listed = [name: string, digest: string, size: number, changedAt: number, stats: string]

export interface Listing {
  files: Listed[]
  /** The folders, and the files of rules, whose stats show that nothing has come or gone. */
  guards: string[]
  stamp?: string | undefined
}

export interface Scope {
  folder: string
  /** A command line names it, so what git ignores in it counts too. */
  isNamed: boolean
}

/** Whether a path is of a kind that never counts. */
export const isLeftOut = (file: string, folder: string) =>
  path
    .relative(folder, file)
    .split(path.sep)
    .some((name) => NEVER.test(name)) || AMONG_TESTS.test(file)

type Rules = { folder: string; matcher: Ignore }[]

function isGitIgnored(rules: Rules, file: string, isFolder: boolean): boolean {
  const verdicts = rules.map(({ folder, matcher }) => matcher.test(pathFrom(folder, file) + (isFolder ? '/' : '')))
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false
}

/** Each file and folder, with its guards. Undefined past the limit. */
export function walkProject({ folder, isNamed }: Scope, { root, dir }: Pick<FilesContext, 'root' | 'dir'>) {
  const found = { files: [] as string[], folders: [] as string[], ruleFiles: [] as string[] }
  const withRules = (rules: Rules, at: string, name = '.gitignore'): Rules => {
    const text = isNamed ? undefined : readText(path.join(at, name))
    if (text !== undefined || !isWithin(at, folder)) found.ruleFiles.push(path.join(at, name))
    if (!text) return rules
    return [...rules, { folder: at, matcher: ignore({ ignoreCase: false, allowRelativePaths: true }).add(text) }]
  }
  function visit(at: string, outer: Rules): void {
    found.folders.push(at)
    const rules = withRules(outer, at)
    const counts = (entry: Dirent, file: string) =>
      !NEVER.test(entry.name) &&
      !AMONG_TESTS.test(file) &&
      file !== dir &&
      !isGitIgnored(rules, file, entry.isDirectory())
    for (const entry of entriesOf(at).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const file = path.join(at, entry.name)
      if (found.files.length > MAX_FILES || !counts(entry, file)) continue
      if (entry.isDirectory()) visit(file, rules)
      else if (entry.isFile() || entry.isSymbolicLink()) found.files.push(file)
    }
  }
  const workspace = workspaceOf(root)
  let rules = withRules([], workspace, '.git/info/exclude')
  let at = workspace
  for (const name of path.relative(workspace, folder).split(path.sep).filter(Boolean)) {
    rules = withRules(rules, at)
    at = path.join(at, name)
  }
  // A process that works in an ignored folder is there for its files.
  visit(folder, folder !== workspace && isGitIgnored(rules, folder, true) ? [] : rules)
  return found.files.length > MAX_FILES ? undefined : found
}

function describe(file: string, name: string, earlier: Listed | undefined, listedAt: number): Listed {
  const stats = statOf(file)
  if (!stats?.isFile()) return [name, sha256(attempt(() => fs.readlinkSync(file)) ?? '').slice(0, 32), 0, 0, '']
  const { size, ctimeMs } = stats
  const id = isSettled(stats, listedAt) ? statsText(stats) : ''
  return [name, id && id === earlier?.[4] ? earlier[1] : stateOf('file', file, stats)[0], size, ctimeMs, id]
}

const known = new BoundedMap<string, { listing: Listing; paths: string[] }>(50)

/** The same object for as long as nothing has changed. Undefined past the limit. */
export function listProject(scope: Scope, context: FilesContext): Listing | undefined {
  const { folder } = scope
  const subject = `project ${folder} ${scope.isNamed} ${context.dir}`
  const remember = (listing: Listing) => {
    const paths = [...listing.guards, ...listing.files.map(([name]) => folder + path.sep + name)]
    return known.set(subject, { listing, paths }).get(subject)!
  }
  const noted = known.has(subject) ? undefined : context.notes.read<Listing>('files', subject)
  const last = noted ? remember(noted) : known.get(subject)
  if (last?.listing.stamp && last.listing.stamp === stampOf(last.paths)) return last.listing

  const listedAt = now()
  const found = walkProject(scope, context)
  if (!found) return undefined
  const guards = [...found.folders, ...found.ruleFiles]
  const stamp = stampOf([...guards, ...found.files], listedAt)
  const earlier = new Map(last?.listing.files.map((each) => [each[0], each]))
  const files = found.files.map((file) => {
    const name = file.slice(folder.length + 1).replaceAll(path.sep, '/')
    return describe(file, name, earlier.get(name), listedAt)
  })
  const { listing } = remember({ files, guards, stamp })
  context.notes.write('files', subject, listing)
  return listing
}

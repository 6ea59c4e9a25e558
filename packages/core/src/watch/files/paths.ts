// The state of a path, as the test's own code would find it.

import type { Dirent } from 'node:fs'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { sha256 } from '../../base/digest.ts'
import { readBytes, readJson } from '../../base/disk.ts'
import { withMockFs } from '../../base/fs-binding.ts'
import { BoundedMap } from '../../base/maps.ts'
import { fs, now } from '../../base/system.ts'
import type { Observation, PathKind } from '../../codec/entry.ts'
import { isSettled } from '../../files/fingerprint.ts'
import { CHUNK, hashFileNow, lineEndsDigest } from '../../files/hashes.ts'
import { isSame, type Stats, statOf } from './stat.ts'
import { type Content, isOnlyNumber, LONGEST_NUMBER } from './writes.ts'

const ABSENT = '-'

export const PATH_KINDS: PathKind[] = ['file', 'folder', 'path', 'stat', 'time', 'mode', 'link', 'output', 'package']

export const isOfPath = ([kind]: Observation) => PATH_KINDS.includes(kind as PathKind)

const typeOf = (stats: Stats | Dirent) => (stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other')

export const entriesOf = (dir: string): Dirent[] =>
  withMockFs(() => attempt(() => fs.readdirSync(dir, { withFileTypes: true }))) ?? []

/** A folder's name ends in a colon and a link's in an at sign, so that a file which becomes one shows. */
const listed = (entry: Dirent) => `${entry.name}${entry.isDirectory() ? ':' : entry.isSymbolicLink() ? '@' : ' '}`

const contents = new BoundedMap<string, { stats: Stats; state: [string, string?] }>(50_000)

/** Many calls read the same files. */
function contentOf(file: string, stats: Stats): [state: string, extra?: string] {
  const known = contents.get(file)
  if (known && isSame(known.stats, stats)) return known.state
  const mayKeep = isSettled(stats, now())
  const state = readContent(file, stats)
  if (mayKeep) contents.set(file, { stats, state })
  return state
}

function readContent(file: string, stats: Stats): [state: string, extra?: string] {
  // Reading a pipe would take what was meant for the call.
  if (!stats.isFile()) return [typeOf(stats)]
  if (stats.size > CHUNK) return [attempt(() => hashFileNow(file, stats.size).slice(0, 32)) ?? 'unreadable']
  const bytes = attempt(() => readBytes(file))
  const extra = bytes && lineEndsDigest(bytes)
  const digest = bytes ? sha256(bytes).slice(0, 32) : 'unreadable'
  return extra ? [digest, extra] : [digest]
}

/** Links in it are not followed. */
function treeDigest(file: string, stats: Stats): string {
  if (!stats.isDirectory()) return contentOf(file, stats)[0]
  const members = entriesOf(file).map((entry) => {
    const at = path.join(file, entry.name)
    const own = entry.isSymbolicLink() ? undefined : statOf(at)
    return `${listed(entry)}${own ? treeDigest(at, own) : attempt(() => fs.readlinkSync(at))}`
  })
  return sha256(members.sort().join('/')).slice(0, 32)
}

/** Where a link points and where a path leads in the end, as they are in any checkout. */
function targetOf(file: string): string {
  const targets = [attempt(() => fs.readlinkSync(file)), attempt(() => fs.realpathSync(file))]
  if (!targets.some(Boolean)) return ABSENT
  const spell = (target = '') => (path.isAbsolute(target) ? `/${path.relative(file, target)}` : target)
  return sha256(targets.map(spell).join('\0').replaceAll(path.sep, '/')).slice(0, 16)
}

/** Undefined where it is no file. */
export function contentNow(file: string, stats = statOf(file)): Content | undefined {
  if (!stats?.isFile()) return undefined
  const isNumber = stats.size <= LONGEST_NUMBER && withMockFs(() => attempt(() => isOnlyNumber(readBytes(file)!)))
  return { digest: stateOf('file', file, stats)[0], size: stats.size, isNumber: isNumber === true }
}

/** A file that held only a number, or that has only been added to, is a counter or a log. */
export function isBookkeeping(file: string, { digest, size, isNumber }: Content): boolean {
  const start = () => withMockFs(() => attempt(() => sha256(readBytes(file, size)!)))
  return isNumber || ((statOf(file)?.size ?? 0) > size && start()?.startsWith(digest) === true)
}

/** For a folder, `except` has the names to leave out. */
export function stateOf(
  kind: PathKind,
  file: string,
  stats: Stats | undefined,
  except = '',
): [state: string, extra?: string] {
  if (kind === 'link') return [withMockFs(() => targetOf(file))]
  if (!stats) return [ABSENT]
  return withMockFs((): [string, string?] => {
    if (kind === 'file') return contentOf(file, stats)
    if (kind === 'time') return [`${stats.mtimeMs} ${stats.ctimeMs}`]
    if (kind === 'mode') return [stats.mode & 0o100 ? 'executable' : 'not executable']
    if (kind === 'output') return [treeDigest(file, stats)]
    if (kind === 'package') return [String(readJson<{ version?: string }>(file)?.version)]
    if (kind === 'path' || !stats.isDirectory() || kind === 'stat') {
      const target =
        kind === 'stat' && statOf(file, 'lstat')?.isSymbolicLink()
          ? ` at ${sha256(fs.readlinkSync(file)).slice(0, 8)}`
          : ''
      return [`${typeOf(stats)}${kind === 'stat' && stats.isFile() ? ` of ${stats.size}` : ''}${target}`]
    }
    const left = except.split('/')
    const isLeftOut = ({ name }: Dirent) =>
      left.some((each) => (each.endsWith('*') ? name.startsWith(each.slice(0, -1)) : each === name))
    const names = `/${entriesOf(file)
      .filter((entry) => !isLeftOut(entry))
      .map(listed)
      .sort()
      .join('/')}`
    return except ? [names, except] : [names]
  })
}

/** A change, with the name that `ignore` takes for it. */
export interface Change {
  subject: string
  text: string
  /** It may make no difference, so a frozen run is served all the same. */
  isDoubt?: boolean
  /** Said once, after all the changes. */
  advice?: string
}

export function changesOf(
  [kind, name, before, beforeExtra]: Observation,
  [now, nowExtra]: [string, string?],
): Change[] {
  const change = (file: string, what: string) => ({ subject: `file ${file}`, text: `file ${file} ${what}` })
  if (kind === 'package') {
    const subject = /(?:@[^/]+\/)?[^/]+(?=\/package\.json$)/.exec(name)?.[0] ?? name
    return [{ subject: `version of ${subject}`, text: `version of ${subject} changed` }]
  }
  if (kind === 'output') return [change(name, now === ABSENT ? 'that it wrote is gone' : 'is not as the call left it')]
  if (before === ABSENT || now === ABSENT) return [change(name, now === ABSENT ? 'removed' : 'added')]
  if (kind === 'folder' && before.startsWith('/') && now.startsWith('/')) {
    const [was, is] = [before, now].map((state) => new Set(state.split('/').filter(Boolean))) as [
      Set<string>,
      Set<string>,
    ]
    const only = (a: Set<string>, b: Set<string>, what: string) =>
      [...a].filter((each) => !b.has(each)).map((each) => change(path.posix.join(name, each.slice(0, -1)), what))
    return [...only(is, was, 'added'), ...only(was, is, 'removed')]
  }
  const isSameText = kind === 'file' && (beforeExtra ?? before.slice(0, 16)) === (nowExtra ?? now.slice(0, 16))
  return [
    isSameText ? { subject: `file ${name}`, text: `only the line ends of ${name} differ` } : change(name, 'changed'),
  ]
}

// Walks what the `files` option names.
import type { Stats } from 'node:fs'
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { portablePath } from '../base/disk.ts'
import { codeOf } from '../base/errors.ts'
import { fs, load } from '../base/system.ts'

export interface Found {
  /** Relative to the root. */
  name: string
  /** For a regular file: where to read it, and its stats. */
  file?: string
  stats?: Stats
  /** Whatever else counts: that it is a folder or absent, or where a link leads. */
  note: string
}

export interface Place {
  root: string
  /** The cache's own folder, which a pattern such as `.` would otherwise take in. */
  dir: string
}

interface Walk extends Place {
  onFound(found: Found): void
  onFolder: ((folder: string) => void) | undefined
  matches: ((name: string) => boolean) | undefined
  enters(name: string, depth: number): boolean
}

const QUIETLY = { throwIfNoEntry: false }

function statOf(file: string, stat: typeof fs.statSync): Stats | undefined {
  try {
    return stat(file, QUIETLY)
  } catch (error) {
    if (codeOf(error) === 'ELOOP' || codeOf(error) === 'ENOTDIR') return undefined
    throw error
  }
}

/** `ancestors` are the folders above, by device and inode: meeting one again is a loop of links. */
function visit(file: string, name: string, walk: Walk, ancestors: string[]): void {
  let stats = statOf(file, fs.lstatSync)
  let note = ''
  if (stats?.isSymbolicLink()) {
    note = `link to ${portablePath(path.resolve(path.dirname(file), fs.readlinkSync(file)), walk.root)}`
    stats = statOf(file, fs.statSync)
  }
  const isWanted = walk.matches?.(name) ?? true
  if (stats?.isFile()) {
    if (isWanted) walk.onFound({ name, file, stats, note })
    return
  }
  if (file === walk.dir) return
  const id = stats?.isDirectory() ? `${stats.dev} ${stats.ino}` : undefined
  const counts = note !== '' || (stats && !(id && walk.matches))
  if (isWanted && counts) walk.onFound({ name, note: `${id ? 'folder' : 'not a file'} ${note}` })
  if (!id || ancestors.includes(id) || !walk.enters(name, ancestors.length)) return
  walk.onFolder?.(file)
  const inside = [...ancestors, id]
  const [folder, prefix] = [file + path.sep, name === '.' ? '' : `${name}/`]
  for (const child of fs.readdirSync(file).sort()) visit(folder + child, prefix + child, walk, inside)
}

/**
 * `patterns` are portable paths or globs; one that starts with `!` takes its matches out.
 * Returns the patterns that named nothing. `onFolder` is given each folder in which a match could appear.
 */
export function walkFiles(
  patterns: readonly string[],
  { root, dir }: Place,
  onFound: Walk['onFound'],
  onFolder?: Walk['onFolder'],
): string[] {
  const picomatch = (): typeof import('picomatch') => load('picomatch')
  const exists = (pattern: string) => attempt(() => fs.lstatSync(path.resolve(root, pattern), QUIETLY))
  const exclusions = patterns.filter((each) => each.startsWith('!') && !exists(each))
  const excluded = exclusions.flatMap((each) => [each.slice(1), `${each.slice(1)}/**`])
  const isExcluded = excluded.length > 0 ? picomatch()(excluded, { dot: true }) : undefined
  const unmatched = []
  for (const pattern of patterns.filter((each) => !exclusions.includes(each))) {
    let isMatched = false
    const report = (found: Found) => {
      isMatched = true
      if (!isExcluded?.(found.name)) onFound(found)
    }
    const walk: Walk = { root, dir, onFound: report, onFolder, matches: undefined, enters: () => true }
    let base = pattern
    // A path that exists is never a glob: `pages/[id].tsx` is a file.
    if (/[*?[{(]/.test(pattern) && !exists(pattern)) {
      const scanned = picomatch().scan(pattern)
      const levels = /\*\*|[{(]/.test(scanned.glob) ? Infinity : scanned.glob.split('/').length
      const isVendored = (name: string) =>
        /(^|\/)(node_modules|\.git)$/.test(name) && !pattern.includes(path.basename(name))
      base = scanned.base || '.'
      walk.matches = picomatch()(pattern, { dot: true })
      walk.enters = (name, depth) => depth < levels && !isVendored(name)
    }
    onFolder?.(path.dirname(path.resolve(root, base)))
    visit(path.resolve(root, base), base, walk, [])
    if (isMatched) continue
    unmatched.push(pattern)
    onFound({ name: pattern, note: 'absent' })
  }
  return unmatched
}

// A test that fails may have been given an old result. This says which, and how to run the test without.
import { attempt } from '../../base/attempt.ts'
import { portablePath } from '../../base/disk.ts'
import { groupBy } from '../../base/maps.ts'
import { runSteps } from '../../base/steps.ts'
import { now } from '../../base/system.ts'
import { count, listSome } from '../../base/text.ts'
import { formatDuration } from '../../base/units.ts'
import { type Listed, readHead } from '../../store/catalog.ts'
import type { RunEvent } from '../journal.ts'
import { ownersOf } from '../owner.ts'
import type { Folder } from '../storage.ts'

const MAX_TESTS = 10
const MAX_HITS = 10

export interface FailedTest {
  file: string
  /** With the names of its suites. Left out where the file failed outside any test. */
  name?: string | undefined
  /** What the runner's filter is matched with, where that is not the name. */
  filtered?: string | undefined
}

export interface Failures {
  tests: FailedTest[]
  /** The words that have the runner run the one file that follows them. */
  command: string[]
}

/** Both runners take a regular expression. Windows' shell would act on these three marks even inside quotes. */
function patternFor(name: string): string {
  const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
  return `^${escaped.replace(/["%!]/g, (mark) => `\\x${mark.charCodeAt(0).toString(16)}`)}$`
}

function quote(word: string): string {
  if (/^[\w./:=@+-]+$/.test(word)) return word
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`
}

/** The options by which this run found its config. */
function configOptions(argv: string[]): string[] {
  return argv.flatMap((word, i) => {
    const [, name, hasValue] = /^(-c|--config|--root|--rootDir)(=|$)/.exec(word) ?? []
    return name ? argv.slice(i, i + (hasValue ? 1 : 2)) : []
  })
}

export function failureLines(
  { tests, command }: Failures,
  events: RunEvent[],
  folders: Folder[],
  roots: string[],
): string[] {
  if (tests.length === 0) return []
  const served = events.flatMap((event) => (event.type === 'call' && event.createdAt !== undefined ? event : []))
  const byOwner = groupBy(served, ({ owner }) => owner)
  const describeHit = ({ key, cache, createdAt }: RunEvent & { type: 'call' }) => {
    const folder = folders.find(({ id }) => id === cache)
    const head = attempt(() => runSteps(readHead(folder!.disk, key, folder!.seal)) as Listed | undefined)
    return `${head?.header?.label ?? key.slice(0, 12)} (${formatDuration(Math.max(0, now() - createdAt!))} old)`
  }
  const notes = tests.flatMap(({ file, name, filtered = name }) => {
    // What the file's hooks and its top level were given reaches each of its tests.
    const owners = ownersOf({ file, name }, roots)
    const hits = [...new Map(owners.flatMap((owner) => byOwner.get(owner) ?? []).map((hit) => [hit.key, hit])).values()]
    return hits.length > 0 ? [{ file: portablePath(file, process.cwd()), name, filtered, hits }] : []
  })
  const lines = notes.slice(0, MAX_TESTS).flatMap(({ file, name, filtered, hits }) => {
    const used = listSome(
      hits.map((hit, i) => (i < MAX_HITS ? describeHit(hit) : '')),
      MAX_HITS,
    )
    const filter = filtered === undefined ? [] : ['-t', patternFor(filtered)]
    const words = [
      'npx',
      'testmemo',
      ...command,
      file.replace(/^-/, './-'),
      ...filter,
      ...configOptions(process.argv),
      '--no-memo',
    ]
    return [
      `${file}${name === undefined ? '' : ` > ${name}`} failed after ${count(hits.length, 'hit')}: ${used}`,
      `  To run it without the cache: ${words.map(quote).join(' ')}`,
    ]
  })
  const more = notes.length - MAX_TESTS
  return more > 0 ? [...lines, `and ${count(more, 'more test')} failed after a hit`] : lines
}

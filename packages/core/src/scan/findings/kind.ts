// What each kind of finding has in common.
import { portablePath, readText } from '../../base/disk.ts'
import { groupBy } from '../../base/maps.ts'
import { sum } from '../../base/sum.ts'
import type { Finding, Scan } from '../result.ts'
import type { Caller, Sightings, Work } from '../sightings.ts'

export interface Seen {
  files: Sightings[]
  root: string
  runner: Scan['runner']
  /** Whether a server is replayed already. */
  isReplayed(host: string, port: number): boolean
}

/** A candidate whose gain is small is listed as `otherwise` says, if that says anything. */
export interface Candidate extends Finding {
  otherwise?: string | undefined
}

/**
 * The milliseconds that a gain is charged for each test file, which must load testmemo and make a first hit. It is a
 * fixed allowance: the real cost varies with the runner and the machine.
 */
export const COST_OF_A_FILE = 40

export const idOf = ({ name, file, line }: Caller) => `${name} ${file}:${line}`

/** A finding is placed at its longest piece of work, among those whose line is known if there are any. */
function mainCaller(works: Work[]): Caller {
  const placed = works.filter(({ caller }) => caller.line)
  return (placed.length > 0 ? placed : works).reduce((longest, work) => (work.ms > longest.ms ? work : longest)).caller
}

/** The same work in all files, each time with what a finding says of it. */
export function gather<T extends Work>(
  { files, root }: Seen,
  pick: (file: Sightings) => T[],
  keyOf: (work: T) => string,
) {
  const all = files.flatMap((file) => pick(file).map((work) => ({ ...work, of: file })))
  return [...groupBy(all, keyOf).values()].map((works) => {
    const ms = sum(works, (work) => work.ms)
    const caller = mainCaller(works)
    const place = portablePath(caller.file, root) + (caller.line ? `:${caller.line}` : '')
    const isSetUp = sum(works, (work) => (work.role === 'set-up' ? work.ms : 0)) > ms / 2
    const role = isSetUp ? ('set-up' as const) : ('test' as const)
    const subject = caller.name ? `${caller.name} (${place})` : `the ${isSetUp ? 'set-up' : 'test'} at ${place}`
    const facts = { name: caller.name ?? '', place, role, ms, files: new Set(works.map((work) => work.of)).size }
    return { works, caller, subject, facts }
  })
}

/** How a function is handed to `cached`. A method needs its object, and a test's own code a function around it. */
export function handing({ name, file, line = 0 }: Caller, rest: string): string {
  if (!name) return '() => …'
  const source =
    readText(file)
      ?.split('\n')
      .slice(Math.max(0, line - 2), line)
      .join(' ') ?? ''
  const isFunction = source
    .split(name)
    .some((before, i, all) => i < all.length - 1 && /(function\b[\s*]*|(const|let|var)\s+|exports\.)$/.test(before))
  return isFunction ? name + rest : `() => ….${name}(…)`
}

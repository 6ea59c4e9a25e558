// Turns the log of a test file into the work that it did, each piece with its place in the source.
import { SourceMap, type SourceMapping } from 'node:module'
import { attempt } from '../../base/attempt.ts'
import { getOrMake, groupBy } from '../../base/maps.ts'
import { sum } from '../../base/sum.ts'
import type { Caller, Child, SetUp, Wait, Works } from '../sightings.ts'
import type { Compiled, Trail } from './callers.ts'
import { type Run, setUpsAmong } from './databases.ts'
import type { Log, Request, Span } from './log.ts'
import { stopProfile } from './profile.ts'

export interface Source {
  /** Of the test file. */
  path: string
  /** The JSON of a compiled module's source map. */
  sourceMapOf(file: string): string | undefined
}

type Place = (trail: Trail) => Caller

function placesIn({ path, sourceMapOf }: Source): Place {
  const maps = new Map<string, SourceMap | null>()
  return ({ named, outermost }) => {
    const fn = named ?? outermost
    if (!fn?.file) return { file: path }
    const map = getOrMake(maps, fn.file, () => attempt(() => new SourceMap(JSON.parse(sourceMapOf(fn.file)!))) ?? null)
    const { originalLine = fn.line } = (map?.findEntry(fn.line, fn.column) ?? {}) as Partial<SourceMapping>
    return { name: named?.name || undefined, file: fn.file, line: originalLine + 1 }
  }
}

/** Time in which spans overlap counts for the one that began first. */
export function withOwnTimes<T extends Pick<Span, 'from' | 'to'>>(spans: T[]): (T & { ms: number })[] {
  let reached = 0
  return spans
    .toSorted((a, b) => a.from - b.from)
    .map((span) => {
      const ms = Math.max(0, span.to - Math.max(span.from, reached))
      reached = Math.max(reached, span.to)
      return { ...span, ms }
    })
}

const extentOf = ({ requests }: Run) => ({
  from: requests[0]!.from,
  to: requests.reduce((last, { to }) => Math.max(last, to), 0),
})

function setUpOf(run: Run, place: Place): SetUp {
  const [{ phase, database }, { from, to }] = [run.requests[0]!, extentOf(run)]
  const statements = run.requests.flatMap(({ statement }) => statement ?? [])
  return {
    caller: place(run.trail),
    role: phase.role,
    ms: to - from,
    database: database!,
    statements: statements.map(({ digest }) => digest),
    hasSchema: statements.some(({ isSchema }) => isSchema),
  }
}

function waitsIn({ requests }: Log, runs: Run[], place: Place): Wait[] {
  const inSetUps = new Set(runs.flatMap((run) => run.requests))
  const others = requests.filter((request) => !inSetUps.has(request))
  const written = new Set(requests.flatMap(({ database, isChange }) => (isChange && database) || []))
  // No read is replayed in a file that writes to the database.
  const isChange = (request: Request) => request.isChange || written.has(request.database!)
  return [...groupBy(others, ({ host, port }) => `${host} ${port}`).values()].map((all) => {
    const { host, port, database, phase, trail } = all.find(({ trail }) => trail.outermost) ?? all[0]!
    const work = { caller: place(trail), role: phase.role, ms: sum(withOwnTimes(all), ({ ms }) => ms) }
    const changes = all.filter(isChange).length
    return { ...work, host, port, isDatabase: database !== undefined, count: all.length, changes }
  })
}

const childrenIn = ({ children }: Log, place: Place): Child[] =>
  withOwnTimes(children).map(({ trail, phase, ms, command }) => ({
    caller: place(trail),
    role: phase.role,
    ms,
    command,
  }))

function effectsIn({ requests, withEffects }: Log): Compiled[] {
  const changers = requests.flatMap(({ isChange, trail }) => (isChange && trail.named) || [])
  return [...groupBy([...withEffects, ...changers], ({ name, file }) => name + file).values()].map(([fn]) => fn!)
}

/** Stops the file's profile. `cached` are the names of the functions that are cached already. */
export function sumUp(log: Log, source: Source, cached: Set<string>): Works {
  const runs = setUpsAmong(log.requests, source.path)
  const tallies = attempt(() => stopProfile(log.phases, runs.map(extentOf))) ?? []
  const place = placesIn(source)
  return {
    setUps: runs.map((run) => setUpOf(run, place)),
    waits: waitsIn(log, runs, place),
    children: childrenIn(log, place),
    busy: tallies
      .filter(({ fn, ms }) => ms >= 10 && !cached.has(fn.name))
      .map(({ fn, ...rest }) => ({ ...rest, caller: place({ named: fn }) })),
    withEffects: effectsIn(log).map((named) => place({ named })),
  }
}

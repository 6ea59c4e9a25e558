// The scan of one test file, which a runner's adapter begins, steps through and ends.
import { subscribe } from 'node:diagnostics_channel'
import { SourceMap, type SourceMapping } from 'node:module'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { type Bypassed, bypassed } from '../../base/channels.ts'
import { randomId } from '../../base/digest.ts'
import { writeAtomically } from '../../base/disk.ts'
import { getOrMake, groupBy } from '../../base/maps.ts'
import { redactedIn, redactText } from '../../base/redacted.ts'
import type { Globals } from '../../base/reflect.ts'
import { stopwatch } from '../../base/system.ts'
import { type Caller, SCAN_VARIABLE, type Sightings } from '../sightings.ts'
import type { Compiled, Trail } from './callers.ts'
import { hookDatabases, setUpsAmong } from './databases.ts'
import { hookHttp } from './http.ts'
import { current, insideCached, Log, type Phase, timeCovered } from './log.ts'
import { hookProcesses } from './processes.ts'
import { startProfile, stopProfile } from './profile.ts'

export interface TestFile {
  path: string
  globals: Globals
  /** The JSON of a compiled module's source map. */
  sourceMapOf(file: string): string | undefined
}

const folder = process.env[SCAN_VARIABLE]
/** What the suite says to testmemo, where it has heard of it. */
const told = { cached: new Set<string>(), redact: new Set<string>() }
let file: TestFile | undefined
let isHooked = false

function hook(): void {
  isHooked = true
  for (const each of [hookDatabases, hookHttp, hookProcesses]) attempt(each)
  bypassed.bindStore(insideCached)
  subscribe(bypassed.name, (message) => {
    const { name, redact = [] } = message as Bypassed
    told.cached.add(name)
    for (const variable of redact) told.redact.add(variable)
  })
}

export function beginFile(given: TestFile): void {
  if (!folder || current.log) return
  if (!isHooked) hook()
  file = given
  attempt(startProfile)
  current.log = new Log()
}

export const enter = (role: Phase['role']): void => current.log?.enter(role)

function sightingsOf(log: Log, { path: testFile, sourceMapOf }: TestFile): Sightings {
  const ms = stopwatch() - log.phases[0]!.from
  const runs = setUpsAmong(log.requests, testFile).map(({ trail, requests }) => {
    const [{ from, phase, database }] = requests as [(typeof requests)[number]]
    return { trail, requests, phase, database, from, to: requests.reduce((last, { to }) => Math.max(last, to), from) }
  })
  const tallies = attempt(() => stopProfile(log.phases, runs)) ?? []

  const maps = new Map<string, SourceMap | null>()
  function place(fn: Compiled | undefined, name = fn?.name): Caller {
    if (!fn?.file) return { file: testFile }
    const map = getOrMake(maps, fn.file, () => attempt(() => new SourceMap(JSON.parse(sourceMapOf(fn.file)!))) ?? null)
    const { originalLine = fn.line } = (map?.findEntry(fn.line, fn.column) ?? {}) as Partial<SourceMapping>
    return { name: name || undefined, file: fn.file, line: originalLine + 1 }
  }
  const callerOf = ({ named, outermost }: Trail) => (named ? place(named) : place(outermost, ''))

  const inSetUps = new Set(runs.flatMap(({ requests }) => requests))
  const written = new Set(log.requests.flatMap(({ database, isChange }) => (isChange && database) || []))
  const others = log.requests.filter((request) => !inSetUps.has(request))
  const changers = log.requests.flatMap(({ isChange, trail }) => (isChange && trail.named) || [])
  return {
    ms,
    hasPlugin: process.env.TESTMEMO_RUN !== undefined,
    setUps: runs.map(({ trail, requests, phase, database, from, to }) => ({
      caller: callerOf(trail),
      role: phase.role,
      ms: to - from,
      database: database!,
      statements: requests.flatMap(({ statement }) => statement?.digest ?? []),
      hasSchema: requests.some(({ statement }) => statement?.isSchema),
    })),
    waits: [...groupBy(others, ({ host, port }) => `${host} ${port}`).values()].map((all) => {
      const { host, port, database, phase, trail } = all.find(({ trail }) => trail.outermost) ?? all[0]!
      // No read is replayed in a file that writes to the database.
      const changes = written.has(database!) ? all.length : all.filter(({ isChange }) => isChange).length
      const work = { caller: callerOf(trail), role: phase.role, ms: timeCovered(all) }
      return { ...work, host, port, isDatabase: database !== undefined, count: all.length, changes }
    }),
    children: log.children.map((child, i, all) => ({
      caller: callerOf(child.trail),
      role: child.phase.role,
      // What overlapped with the children before it is theirs.
      ms: timeCovered(all.slice(Math.max(0, i - 50), i + 1)) - timeCovered(all.slice(Math.max(0, i - 50), i)),
      command: child.command,
    })),
    busy: tallies
      .filter(({ fn, ms }) => ms >= 10 && !told.cached.has(fn.name))
      .map(({ fn, ...rest }) => ({ ...rest, caller: place(fn) })),
    withEffects: [...groupBy([...log.withEffects, ...changers], ({ name, file }) => name + file).values()].map(([fn]) =>
      place(fn),
    ),
  }
}

/** A fault here loses the file's figures, and nothing else. */
export function endFile(): void {
  const { log } = current
  current.log = undefined
  if (!log) return
  attempt(() => {
    const redacted = redactedIn([...told.redact], file!.globals) ?? []
    const hide = (key: string, value: unknown) =>
      /^(host|command|name)$/.test(key) && typeof value === 'string' ? redactText(value, redacted) : value
    const json = JSON.stringify(sightingsOf(log, file!), hide)
    writeAtomically(path.join(folder!, `${randomId()}.json`), Buffer.from(json), folder!)
  })
  file = undefined
}

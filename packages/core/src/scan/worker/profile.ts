// The time that the project's functions keep a test file busy, from V8's sampling profiler.
import type { Profiler } from 'node:inspector'
import { post } from '../../base/inspector.ts'
import { getOrMake } from '../../base/maps.ts'
import { load, stopwatch } from '../../base/system.ts'
import { fileOfScript, packageOf } from '../../watch/hooks/stack.ts'
import { type Compiled, follow, idOf, isWaitingForChild, type Trail } from './callers.ts'
import type { Phase } from './log.ts'

/** In microseconds. A function that is worth caching lasts for several. */
const INTERVAL = 5000
const PGLITE = '@electric-sql/pglite'

export interface Tally {
  fn: Compiled
  role: Phase['role']
  ms: number
  calls: number
  pgliteMs: number
}

interface Sample extends Trail {
  isInPGlite?: boolean
  isCollecting?: boolean
}

let isRunning = false

/** The profiler is never disabled, since that would end the runner's own coverage. */
export function startProfile(): void {
  if (!isRunning) {
    post('Profiler.enable')
    post('Profiler.setSamplingInterval', { interval: INTERVAL })
    // Starting the profiler walks the whole heap. A profile that never ends keeps it on from one file to the next.
    load('node:inspector').console.profile('testmemo')
    isRunning = true
  }
  post('Profiler.start')
}

function samplesById({ nodes }: Profiler.Profile): Map<number, Sample> {
  const samples = new Map<number, Sample>()
  // Each node is listed before its children, and starts with its parent's trail.
  for (const { id, callFrame, children = [] } of nodes) {
    const { functionName: name, url, lineNumber: line, columnNumber: column } = callFrame
    const [outer, frame] = [samples.get(id) ?? {}, { name, file: fileOfScript(url), line, column }]
    const sample = {
      ...(isWaitingForChild(frame) ? { isLeftOut: true } : follow(outer, frame)),
      isInPGlite: outer.isInPGlite || (url.includes('pglite') && packageOf(frame.file) === PGLITE),
      isCollecting: name === '(garbage collector)',
    }
    for (const each of [id, ...children]) samples.set(each, sample)
  }
  return samples
}

/** `counted` are the times that another kind of finding has. Both lists are in order. */
export function stopProfile(phases: Phase[], counted: { from: number; to: number }[]): Tally[] {
  const stoppedAt = stopwatch()
  const { profile } = post<{ profile: Profiler.Profile }>('Profiler.stop')
  const [byId, tallies] = [samplesById(profile), new Map<string, Tally>()]
  let at = stoppedAt - (profile.endTime - profile.startTime) / 1000
  let [phase, span] = [0, 0]
  let [previous, last]: [Sample, Tally | undefined] = [{}, undefined]
  for (const [i, id] of (profile.samples ?? []).entries()) {
    const ms = profile.timeDeltas![i]! / 1000
    at += ms
    for (; phase + 1 < phases.length && phases[phase + 1]!.from <= at; phase++) last = undefined
    while (span < counted.length && counted[span]!.to < at) span++
    // The collector's samples have no stack.
    const sample = (previous = byId.get(id)!.isCollecting ? previous : byId.get(id)!)
    if (i === 0 || (span < counted.length && counted[span]!.from <= at)) continue
    const { role } = phases[phase]!
    // PGlite does its work after an await, with none of its caller on the stack.
    const fn: Compiled | undefined =
      sample.named ?? (sample.isInPGlite && role === 'set-up' ? (last?.fn ?? inPGlite) : undefined)
    if (!fn || sample.isLeftOut) continue
    const tally: Tally = getOrMake(tallies, `${role} ${idOf(fn)}`, () => ({ fn, role, ms: 0, calls: 0, pgliteMs: 0 }))
    tally.ms += ms
    if (sample.isInPGlite) tally.pgliteMs += ms
    if (tally !== last) tally.calls++
    last = tally
  }
  return [...tallies.values()]
}

/** Stands for a caller that was never sampled. */
const inPGlite: Compiled = { name: '', file: '', line: 0, column: 0 }

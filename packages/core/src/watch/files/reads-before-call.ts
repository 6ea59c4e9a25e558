// What was read before a call began, and may be in a lazy slot or a memo table that the call uses.
import { getOrMake } from '../../base/maps.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import { startedAt } from '../../base/system.ts'
import type { PathKind } from '../../codec/entry.ts'
import { scriptFile } from '../../key/runtime/scripts.ts'
import type { Walk } from '../../key/walk/walk.ts'
import { type Frame, isProjects, isRunnersWork, stackFrames } from '../hooks/stack.ts'
import { withStack } from '../hooks/wrap.ts'
import type { Places } from './places.ts'
import { Reading } from './reading.ts'

const MAX_READS = 50_000
/** A stack costs more than the read. A path that is read this often counts for everyone, and needs no more of them. */
const OFTEN = 100

export interface Source {
  readings: Iterable<Reading>
  /** The environment variables that it read. */
  variables: Iterable<string>
}

interface Read {
  reading: Reading
  /** The project's code that made it. */
  frames: Frame[]
  /** It stands for all later reads of its path too, whoever makes them. */
  isOften: boolean
}

interface History {
  globals: object
  places: Places
  /** The reads that were made outside every watched call. */
  reads: Map<string, Read>
  /** How often each of the project's paths from before this process has been read. */
  often: Map<string, Partial<Record<PathKind, number>>>
  /** By slot, the calls that may have filled it. */
  fillers: Map<string, Set<Source>>
  hasUnnamedRead?: boolean
}

let history: History | undefined

/** Under Jest, each test file has its own modules, and so starts anew. */
export function keepHistory(globals: object, places: Places): void {
  if (history?.globals !== globals) {
    history = { globals, places, reads: new Map(), often: new Map(), fillers: new Map() }
  }
}

export function noteEarlierRead(kind: PathKind, file: string): void {
  if (!history || history.reads.size > MAX_READS || file.includes('node_modules')) return
  if (history.often.get(file)?.[kind] === OFTEN || !history.places.counts(file)) return
  withStack((frames) => remember(history!, kind, file, frames))
}

function remember({ reads, often, places }: History, kind: PathKind, file: string, all: Frame[]): void {
  if (isRunnersWork(all)) return
  const [frames, isInProject] = [all.filter(isProjects), places.isInProject(file)]
  // A file in the temporary folder that nobody can be named for is some test's scratch file.
  if (frames.length === 0 && !isInProject) return
  const reading = new Reading(kind, file)
  const times = isInProject && reading.changedAt! < startedAt ? getOrMake(often, file, () => ({})) : {}
  const isOften = (times[kind] = (times[kind] ?? 0) + 1) === OFTEN
  const by = isOften ? 'all' : frames.map((frame) => `${frame.file}:${frame.line}`)
  getOrMake(reads, `${kind} ${file} ${reading.changedAt} ${by}`, () => ({ reading, frames, isOften }))
}

export function noteUnnamedRead(): void {
  if (history && !isRunnersWork(stackFrames())) history.hasUnnamedRead = true
}

/** Whether the call uses a slot that may have been filled by a read that could not be remembered. */
export const hasLostSources = (walk: Walk) =>
  walk.bookkeeping.filled.size > 0 && (history!.reads.size > MAX_READS || history!.hasUnnamedRead === true)

/** `source` may fill the slots that are empty as its call begins, and add to any memo table. */
export function noteFiller(source: Source, walk: Walk): void {
  for (const slot of walk.bookkeeping.fillable) {
    const fillers = getOrMake(history!.fillers, slot, () => new Set())
    // Calls that read nothing are of no more use, and a suite may make very many.
    for (const each of fillers.size >= 1000 ? fillers : []) {
      if ([...each.readings, ...each.variables].length === 0) fillers.delete(each)
    }
    fillers.add(source)
  }
}

/** Lines of a file's compiled code, from 1. */
export interface Span {
  file: string
  from: number
  to: number
}

const isFrom = ({ frames, isOften }: Read, spans: Span[]) =>
  (isOften && spans.length > 0) ||
  frames.some(({ file, line }) => spans.some((span) => span.file === file && line >= span.from && line <= span.to))

/** What was read by this code, outside any call. */
export function readBy(findSpans: () => Span[]): Source {
  const reads = [...history!.reads.values()]
  const spans = reads.length > 0 ? findSpans() : []
  const own = reads.filter((read) => isFrom(read, spans)).map(({ reading }) => reading)
  // A path that was waited for counts as it was found in the end.
  return { readings: [...new Map(own.map((each) => [`${each.kind} ${each.file}`, each])).values()], variables: [] }
}

/** All that could have gone into the filled slots of a call: earlier calls' reads, and those of its own functions. */
export function sourcesOf(walk: Walk): Source[] {
  const { filled } = walk.bookkeeping
  if (filled.size === 0) return []
  const { fillers } = history!
  const reads = [...history!.reads.values()]
  const [functions = []] = reads.length > 0 ? walk.objects() : []
  const spans = [...functions].flatMap(([fn]) => {
    if (!walk.isProjectFunction(fn)) return []
    const { scriptId, line, text } = walk.reader.info(fn as AnyFunction)
    return { file: scriptFile(scriptId), from: line + 1, to: line + text.split('\n').length }
  })
  // A read from a library's callback has none of the project's code behind it, and may have been for anyone.
  const readings = reads.filter((read) => read.frames.length === 0 || isFrom(read, spans)).map(({ reading }) => reading)
  return [{ readings, variables: [] }, ...[...filled].flatMap((slot) => [...(fillers.get(slot) ?? [])])]
}

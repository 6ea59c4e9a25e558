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

/** All the reads of one path that found it in one state. */
interface Read {
  reading: Reading
  /** The project's code that made them. */
  frames: Frame[]
  /** One had none of the project's code behind it, as in a library's callback, and may have been for anyone. */
  isUntraced: boolean
  /** Counted only for the project's paths from before this process. */
  times: number
}

interface History {
  globals: object
  places: Places
  /** The reads that were made outside every watched call. */
  reads: Read[]
  /** The last of them, by kind and path. */
  latest: Partial<Record<PathKind, Map<string, Read>>>
  /** By slot, the calls that may have filled it. */
  fillers: Map<string, Set<Source>>
  hasUnnamedRead?: boolean
}

let history: History | undefined

/** Under Jest, each test file has its own modules, and so starts anew. */
export function keepHistory(globals: object, places: Places): void {
  if (history?.globals !== globals) history = { globals, places, reads: [], latest: {}, fillers: new Map() }
}

export function noteEarlierRead(kind: PathKind, file: string): void {
  if (!history || history.reads.length > MAX_READS || file.includes('node_modules')) return
  if (history.latest[kind]?.get(file)?.times === OFTEN || !history.places.counts(file)) return
  withStack((frames) => remember(history!, kind, file, frames))
}

function remember({ reads, latest, places }: History, kind: PathKind, file: string, all: Frame[]): void {
  if (isRunnersWork(all)) return
  const frames = all.filter(isProjects)
  const isInProject = places.isInProject(file)
  // A file in the temporary folder that nobody can be named for is some test's scratch file.
  if (frames.length === 0 && !isInProject) return
  const reading = new Reading(kind, file)
  const ofKind = (latest[kind] ??= new Map<string, Read>())
  let read = ofKind.get(file)
  if (read?.reading.isLike(reading)) {
    for (const frame of frames) if (!read.frames.includes(frame)) read.frames.push(frame)
  } else {
    read = { reading, frames, isUntraced: false, times: 0 }
    reads.push(read)
    ofKind.set(file, read)
  }
  read.isUntraced ||= frames.length === 0
  if (isInProject && reading.changedAt! < startedAt) read.times++
}

export function noteUnnamedRead(): void {
  if (history && !isRunnersWork(stackFrames())) history.hasUnnamedRead = true
}

/** Whether the call uses a slot that may have been filled by a read that could not be remembered. */
export const hasLostSources = (walk: Walk) =>
  walk.bookkeeping.filled.size > 0 && (history!.reads.length > MAX_READS || history!.hasUnnamedRead === true)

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

const isFrom = ({ frames, times }: Read, spans: Span[]) =>
  (times === OFTEN && spans.length > 0) ||
  frames.some(({ file, line }) => spans.some((span) => span.file === file && line >= span.from && line <= span.to))

/** What was read by this code, outside any call. */
export function readBy(findSpans: () => Span[]): Source {
  const { reads } = history!
  const spans = reads.length > 0 ? findSpans() : []
  const own = reads.filter((read) => isFrom(read, spans)).map(({ reading }) => reading)
  // A path that was waited for counts as it was found in the end.
  return { readings: [...new Map(own.map((each) => [`${each.kind} ${each.file}`, each])).values()], variables: [] }
}

/** All that could have gone into the filled slots of a call: earlier calls' reads, and those of its own functions. */
export function sourcesOf(walk: Walk): Source[] {
  const { filled } = walk.bookkeeping
  if (filled.size === 0) return []
  const { fillers, reads } = history!
  const [functions = []] = reads.length > 0 ? walk.objects() : []
  const spans = [...functions].flatMap(([fn]) => {
    if (!walk.isProjectFunction(fn)) return []
    const { scriptId, line, text } = walk.reader.info(fn as AnyFunction)
    return { file: scriptFile(scriptId), from: line + 1, to: line + text.split('\n').length }
  })
  const readings = reads.filter((read) => read.isUntraced || isFrom(read, spans)).map(({ reading }) => reading)
  return [{ readings, variables: [] }, ...[...filled].flatMap((slot) => [...(fillers.get(slot) ?? [])])]
}

// What a function captures, without asking the inspector again where its script shows that nothing can have changed.
import { attempt } from '../../base/attempt.ts'
import { readText } from '../../base/disk.ts'
import { type Scope, scopeIndex } from '../../base/inspector.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import type { KeyContext } from '../context.ts'
import { type Read, textDigest } from '../syntax/facts.ts'
import { hasParser } from '../syntax/parse.ts'
import { findReassigned, type Reassigned } from '../syntax/reassigned.ts'
import type { Origin } from './origin.ts'
import { hasDebugger, scriptSource } from './scripts.ts'

/** By name. A global is left out. */
export type Captures = Map<string, { value: unknown }>

interface Known {
  text: string
  scriptId: string
  origin: Origin
}

interface Script {
  /** How often its functions' scopes were read again. */
  rereads: number
  source?: string
  reassigned?: Reassigned | undefined
}

// Finding out is put off until the rereading that it would spare has cost as much. These are its costs, in rereads.
const OF_A_TOOL = 300
const PER_CHARACTER = 1 / 400
/** A run that parses anyway leaves notes on a library's files for later runs: up to these sizes, at once and on rereading. */
const SMALL = 100_000
const LARGE = 300_000
let rereads = 0
const scripts = new BoundedMap<string, Script>(5000)

export function capturesIn(scopes: Scope[], reads: Read[], depth: number): Captures {
  const captures: Captures = new Map()
  for (const { root } of reads) {
    const at = scopeIndex(scopes, root)
    if (at >= 0 && at < depth) captures.set(root, { value: scopes[at]!.object[root] })
  }
  return captures
}

function reassignedIn({ scriptId, origin }: Known, isReread: boolean, { notes }: KeyContext): Reassigned | undefined {
  const script = getOrMake(scripts, scriptId, () => ({ rereads: 0 }))
  if (script.reassigned) return script.reassigned
  const isLibrary = origin.kind === 'library'
  const mayLoadTools = ++rereads > OF_A_TOOL
  if (script.source === undefined && (isLibrary || hasDebugger() || mayLoadTools)) {
    script.source = (isLibrary ? readText(origin.file) : scriptSource(scriptId)) ?? ''
    if (isLibrary) script.reassigned = notes.read('syntax', `reassigned ${script.source}`)
  }
  const { source = '' } = script
  const isDue =
    ++script.rereads > source.length * PER_CHARACTER ||
    (isLibrary && source.length < (isReread && hasParser() ? LARGE : SMALL))
  if (script.source !== undefined && !script.reassigned && isDue && (hasParser() || mayLoadTools)) {
    script.reassigned = attempt(() => findReassigned(source)) ?? {}
    // The project's code changes too often for a note to pay.
    if (isLibrary) notes.write('syntax', `reassigned ${source}`, script.reassigned)
  }
  if (script.reassigned) script.source = ''
  return script.reassigned
}

/** Whether a function will always be found to capture these very values. One that is read only once need not be asked about. */
export function areFinal(captures: Captures, fn: Known, isReread: boolean, context: KeyContext): boolean {
  if (captures.size === 0) return true
  if (!isReread && !(fn.origin.kind === 'library' && hasParser())) return false
  // One that is undefined may have yet to be given its value.
  if ([...captures.values()].some(({ value }) => value === undefined)) return false
  const reassigned = reassignedIn(fn, isReread, context)?.[textDigest(fn.text)]
  return reassigned !== undefined && !reassigned.some((name) => captures.has(name))
}

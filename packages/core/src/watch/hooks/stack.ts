// Whose code is running, by the stack.
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import type { LibraryRules } from '../../libraries/library.ts'
import { ON_STACKS } from '../../libraries/on-stacks.ts'
import { isYarnRuntime } from '../../libraries/yarn.ts'

const OWN_FILE = __filename
export const OWN_FOLDER = path.dirname(OWN_FILE)

const DEPTH = 100
const asTheyAre = (_: Error, sites: NodeJS.CallSite[]) => sites

/** A line of a script is always the same object. */
export interface Frame {
  readonly file: string
  /** Only the project's frames have theirs, since lines are slow to find. */
  readonly line: number
  readonly isProjects: boolean
  /** Whether the test runner loads modules or maps stacks there. */
  readonly isLoader: boolean
}

/** Innermost first, with those that await this code. */
export function callSites(limit = DEPTH): NodeJS.CallSite[] {
  const { stackTraceLimit, prepareStackTrace } = Error
  try {
    // An assignment would throw where a program has frozen Error.
    Reflect.set(Error, 'stackTraceLimit', limit)
    Reflect.set(Error, 'prepareStackTrace', asTheyAre)
    return new Error().stack as unknown as NodeJS.CallSite[]
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace)
  }
}

export const fileOfScript = (name: string) => (name.startsWith('file:') ? fileURLToPath(name) : name)

interface Script {
  frame: Frame
  lines: Map<number, Frame>
}

/** Null for one whose frames are left out. */
const scripts = new BoundedMap<string, Script | null>(10_000)

function scriptNamed(name: string): Script | null {
  const file = fileOfScript(name)
  const isLoader = rulesAt({ file })?.loaders?.test(file) === true
  const frame = { file, line: 0, isProjects: isProjectFile(file), isLoader }
  return file && file !== OWN_FILE && !isYarnRuntime(file) ? { frame, lines: new Map() } : null
}

export function framesOf(sites: NodeJS.CallSite[]): Frame[] {
  const frames: Frame[] = []
  for (const site of sites) {
    const name = site.getFileName() ?? ''
    const script = getOrMake(scripts, name, () => scriptNamed(name))
    if (!script) continue
    const line = script.frame.isProjects ? (site.getLineNumber() ?? 0) : 0
    frames.push(line === 0 ? script.frame : getOrMake(script.lines, line, () => ({ ...script.frame, line })))
  }
  return frames
}

export const stackFrames = (limit = DEPTH) => framesOf(callSites(limit))

const packages = new BoundedMap<string, string | null>(10_000)

export function packageOf(file: string): string | undefined {
  const find = () => /.*node_modules[/\\]((?:@[^/\\]+[/\\])?[^/\\]+)/.exec(file)?.[1]!.replace('\\', '/') ?? null
  return getOrMake(packages, file, find) ?? undefined
}

export const isProjectFile = (file: string) => !file.startsWith('node:') && packageOf(file) === undefined

export const isProjects = (frame: Frame) => frame.isProjects

/**
 * Spares most reads a look at the stack. Vitest reads compiled modules that are named by a hash. Jest looks for and
 * reads the project's own, and its compiled ones, which have no extension.
 */
export const mayBeRunners = (kind: string, file: string, globals: object) =>
  globals === globalThis
    ? /[\da-f]{20}$/.test(file)
    : kind !== 'file' || /(\.([cm]?[jt]sx?|json|map)|[/\\]\.?[^./\\]+)$/.test(file)

/** Whether the test runner, in loading a module or mapping a stack, is nearer than any code of the project's. */
export function isRunnersWork(frames: Frame[]): boolean {
  for (const frame of frames) {
    if (frame.isProjects || packageOf(frame.file) === 'testmemo') return false
    if (frame.isLoader) return true
  }
  return false
}

/** The innermost code that is not Node's own. */
export const callerIn = (frames: Frame[]) => frames.find(({ file }) => !file.startsWith('node:'))

/** What is known of the package that a frame is in. */
export function rulesAt(frame: Pick<Frame, 'file'>): LibraryRules | undefined {
  const name = packageOf(frame.file)
  return name ? ON_STACKS.find(({ packages }) => packages.test(name)) : undefined
}

/** Whether a module's top level is what runs. */
export const isLoading = (frames: Frame[]) =>
  frames.some(
    ({ file }) =>
      /^node:internal\/modules\/(cjs\/loader|esm\/module_job)/.test(file) || packageOf(file) === 'jest-runtime',
  )

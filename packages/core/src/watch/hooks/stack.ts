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

export interface Frame {
  file: string
  line: number
}

/** Innermost first, with those that await this code. */
export function callSites(limit = DEPTH): NodeJS.CallSite[] {
  const { stackTraceLimit, prepareStackTrace } = Error
  const holder: { stack?: NodeJS.CallSite[] } = {}
  try {
    Error.stackTraceLimit = limit
    Error.prepareStackTrace = asTheyAre
    Error.captureStackTrace(holder)
    return holder.stack!
  } finally {
    Error.stackTraceLimit = stackTraceLimit
    Error.prepareStackTrace = prepareStackTrace
  }
}

export const fileOfScript = (name: string) => (name.startsWith('file:') ? fileURLToPath(name) : name)

const files = new BoundedMap<string, string>(10_000)

function fileAt(site: NodeJS.CallSite): string {
  const name = site.getFileName() ?? ''
  return getOrMake(
    files,
    name,
    () => [fileOfScript(name)].find((file) => file !== OWN_FILE && !isYarnRuntime(file)) ?? '',
  )
}

/** Only the project's frames have their lines, which are slow to find. */
export function framesOf(sites: NodeJS.CallSite[]): Frame[] {
  const frames: Frame[] = []
  for (const site of sites) {
    const frame = { file: fileAt(site), line: 0 }
    if (!frame.file) continue
    if (isProjects(frame)) frame.line = site.getLineNumber() ?? 0
    frames.push(frame)
  }
  return frames
}

export const stackFrames = (limit = DEPTH) => framesOf(callSites(limit))

const packages = new BoundedMap<string, string | null>(10_000)

export function packageOf(file: string): string | undefined {
  const find = () => /.*node_modules[/\\]((?:@[^/\\]+[/\\])?[^/\\]+)/.exec(file)?.[1]!.replace('\\', '/') ?? null
  return getOrMake(packages, file, find) ?? undefined
}

export const isProjects = ({ file }: Frame) => !file.startsWith('node:') && packageOf(file) === undefined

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
    if (isProjects(frame) || packageOf(frame.file) === 'testmemo') return false
    if (rulesAt(frame)?.loaders?.test(frame.file)) return true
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

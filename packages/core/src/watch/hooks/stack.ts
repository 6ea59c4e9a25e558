// Whose code is running, by the stack.
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { LibraryRules } from '../../libraries/library.ts'
import { ON_STACKS } from '../../libraries/on-stacks.ts'
import { isYarnRuntime } from '../../libraries/yarn.ts'

const OWN_FILE = __filename
export const OWN_FOLDER = path.dirname(OWN_FILE)

export interface Frame {
  file: string
  line: number
}

/** Innermost first, with those that await this code. */
export function callSites(limit: number): NodeJS.CallSite[] {
  const { stackTraceLimit, prepareStackTrace } = Error
  const holder: { stack?: NodeJS.CallSite[] } = {}
  try {
    Error.stackTraceLimit = limit
    Error.prepareStackTrace = (_, sites) => sites
    Error.captureStackTrace(holder)
    return holder.stack!
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace })
  }
}

export const fileOfScript = (name: string) => (name.startsWith('file:') ? fileURLToPath(name) : name)

export function stackFrames(limit = 100): Frame[] {
  return callSites(limit).flatMap((site) => {
    const file = fileOfScript(site.getFileName() ?? '')
    return file && file !== OWN_FILE && !isYarnRuntime(file) ? { file, line: site.getLineNumber() ?? 0 } : []
  })
}

export const packageOf = (file: string) =>
  /.*node_modules[/\\]((?:@[^/\\]+[/\\])?[^/\\]+)/.exec(file)?.[1]!.replace('\\', '/')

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

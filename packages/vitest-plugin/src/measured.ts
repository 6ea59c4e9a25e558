// Which files coverage measures. A worker is not told, so the plugin hands it the patterns. Each version of Vitest reads
// them in its own way, and a file counts as measured if it is under any of those readings.
import path from 'node:path'
import { attempt } from '@testmemo/core/base/attempt.ts'
import { load } from '@testmemo/core/base/system.ts'

export const MEASURED_VARIABLE = 'TESTMEMO_MEASURED'

/** One that every glob library reads alike, and that starts from the root. */
const PLAIN_GLOB = /^[\w.*@{][\w./*{},@-]*$/

interface Measured {
  root: string
  /** The sources of regular expressions. */
  include: string[] | undefined
  exclude: string[]
}

interface Config {
  root: string
  project?: string | string[]
  coverage: { include?: string[]; exclude?: string[] }
}

export function describeMeasured({ root, project, coverage: { include, exclude = [] } }: Config): string {
  const { makeRe }: typeof import('picomatch') = load('picomatch')
  const isNegated = (pattern: string) => pattern.startsWith('!')
  const sources = (patterns: string[], contains: boolean) =>
    patterns.map((pattern) => makeRe(pattern, { dot: true, contains }).source)
  // With --project, patterns start from each project's own root.
  const isSure = (pattern: string) => PLAIN_GLOB.test(pattern) && (!project?.length || pattern.startsWith('**/'))
  const measured: Measured = {
    root,
    include:
      include?.length && !include.some(isNegated) ? [...sources(include, true), ...sources(include, false)] : undefined,
    exclude: sources(exclude.some(isNegated) ? [] : exclude.filter(isSure), false),
  }
  return JSON.stringify(measured)
}

/** With no description, as without the plugin, every file may be measured. */
export function measuredBy(description: string | undefined): { isIncluded(file: string): boolean; scope: string } {
  const measured: Measured | undefined = attempt(() => JSON.parse(description!))
  if (!measured) return { isIncluded: () => true, scope: '' }
  const [include, exclude] = [measured.include, measured.exclude].map((sources) =>
    sources?.map((each) => new RegExp(each)),
  )
  return {
    scope: JSON.stringify([measured.include, measured.exclude]),
    isIncluded(id) {
      const file = id.replace(/\?.*/, '')
      const relative = path.posix.relative(measured.root, file)
      const isNamed = include?.some((pattern) => pattern.test(file) || pattern.test(relative)) ?? true
      return isNamed && !exclude!.some((pattern) => pattern.test(relative))
    },
  }
}

import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { types } from 'node:util'
import { portablePath } from '../base/disk.ts'
import { TestmemoError } from '../base/errors.ts'
import { printable, suggest } from '../base/text.ts'
import { formatDuration, invalidOption, parseDuration } from '../base/units.ts'
import { hasBuiltinPrototype } from '../codec/recognize.ts'
import { parseInputName } from '../key/data/ignore.ts'
import { isWatchedName } from '../watch/ignore-option.ts'

type Callback = (...args: unknown[]) => unknown

/** A call's options, checked. Lists add up across the project, `with` and the call; the rest are overridden. */
export interface Options {
  invalidate?: boolean
  refreshKey?: unknown
  bypass?: boolean
  ttl?: number
  maxAge?: number
  lease?: number
  maxHits?: number
  files?: (string | Callback)[]
  name?: string
  version?: unknown[]
  key?: Callback
  ignore?: string[]
  tags?: string[]
  cacheIf?: Callback
  plain?: boolean
  onRefusal?: 'error' | 'run'
  onLoss?: 'cache' | 'run'
  replay?: boolean
  /** Each as `METHOD host/path`. */
  questions?: string[]
  track?: boolean
  redact?: string[]
  verbose?: boolean
  /** Of `@memoized` only. */
  config?: Callback
  /** Of fixtures only. */
  scope?: 'test' | 'file' | 'worker'
  template?: string
}

export type Parser = (value: unknown, option: string) => unknown

const ifOnly =
  (isValid: (value: unknown) => boolean, form: string): Parser =>
  (value, option) => {
    if (isValid(value)) return value
    throw invalidOption(option, value, form)
  }
const isText = (value: unknown) => typeof value === 'string' && value.trim() !== ''
export const listOf =
  (item: Parser): Parser =>
  (value, option) =>
    [value].flat().map((each) => item(each, option))

export const parseBoolean = ifOnly((value) => typeof value === 'boolean', 'true or false')
export const parseText = ifOnly(isText, 'text that is not empty')
export const parseFunction = ifOnly((value) => typeof value === 'function', 'a function')

export function parseCount(value: unknown, option: string): number {
  const number = typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value
  if (number === Infinity || (Number.isInteger(number) && (number as number) >= 0)) {
    return Math.min(number as number, Number.MAX_SAFE_INTEGER)
  }
  throw invalidOption(option, value, 'a whole number, 0 or more, such as 5')
}

function parsePattern(value: unknown, option: string): string {
  const text = typeof value === 'object' && value !== null && 'href' in value ? String(value.href) : value
  if (!isText(text) || String(text).includes('\0')) {
    throw invalidOption(option, value, "a path or a glob, such as 'data/*.csv'")
  }
  return String(text).startsWith('file:') ? fileURLToPath(String(text)) : String(text)
}

/** What is given may be the secret itself, so it is not repeated. */
function parseVariableName(value: unknown, option: string): string {
  const name = typeof value === 'string' ? value.trim() : ''
  if (/^[a-z_]\w*$/i.test(name)) return name
  throw new TestmemoError(
    'TESTMEMO_INVALID_OPTION',
    `${option} takes the names of environment variables, and got something else.`,
    `Write ${option}: ['API_KEY'], not process.env.API_KEY.`,
  )
}

function parseQuestion(value: unknown, option: string): string {
  const [, method, host, route = '/'] =
    /^\s*([a-z-]+|\*)\s+(?:https?:\/\/)?((?:[\w.*-]+|\[[\da-f:.]+\])(?::[\d*]+)?)(\/[^\s?#]*)?\s*$/i.exec(
      typeof value === 'string' ? value : '',
    ) ?? []
  if (method) return `${method.toUpperCase()} ${host!.toLowerCase()}${route}`
  const shown = typeof value === 'string' ? value.replace(/[^\s/]*@|(?<=\?).*/g, '…') : value
  throw invalidOption(option, shown, "a method, a host and a path with no query, such as 'POST api.test/v1/quote'")
}

export const OPTION_PARSERS: Record<string, Parser> = {
  invalidate: parseBoolean,
  refreshKey: (value) => value,
  bypass: parseBoolean,
  ttl: parseDuration,
  maxAge: parseDuration,
  lease: parseDuration,
  maxHits: parseCount,
  files: listOf((value, option) => (typeof value === 'function' ? value : parsePattern(value, option))),
  name: parseText,
  version: (value) => [value],
  key: parseFunction,
  ignore: listOf(
    (value, option) => (isWatchedName(parseText(value, option) as string) || parseInputName(value as string)) && value,
  ),
  tags: listOf(parseText),
  cacheIf: parseFunction,
  plain: parseBoolean,
  onRefusal: ifOnly((value) => value === 'error' || value === 'run', "'error' or 'run'"),
  onLoss: ifOnly((value) => value === 'cache' || value === 'run', "'cache' or 'run'"),
  replay: parseBoolean,
  questions: listOf(parseQuestion),
  track: parseBoolean,
  redact: listOf(parseVariableName),
  verbose: parseBoolean,
}

export function parseWith<T>(given: unknown, parsers: Record<string, Parser>, noun: 'option' | 'setting'): T {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw invalidOption(`The ${noun}s`, given, 'an object')
  }
  const parsed: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(parsers, name)) {
      const known = Object.keys(parsers)
      const forFunction = noun === 'option' ? ' To pass this object to the function, use cached.with({})(fn, …).' : ''
      const remedy = `${suggest(name, known)}The ${noun}s are ${known.join(', ')}.${forFunction}`
      throw new TestmemoError('TESTMEMO_UNKNOWN_OPTION', `Unknown ${noun} "${printable(name)}".`, remedy)
    }
    if (value !== undefined) parsed[name] = parsers[name]!(value, name)
  }
  return parsed as T
}

const scope = ifOnly((value) => ['test', 'file', 'worker'].includes(value as string), "'test', 'file' or 'worker'")
const template = ifOnly((value) => isText(value) && !String(value).includes('\0'), "a database's name")

const PARSERS = {
  call: OPTION_PARSERS,
  method: { ...OPTION_PARSERS, config: parseFunction },
  fixture: { ...OPTION_PARSERS, scope },
  database: { ...OPTION_PARSERS, scope, template },
}

export function parseOptions(given: unknown, of: keyof typeof PARSERS = 'call'): Options {
  return mergeOptions({}, parseWith<Options>(given, PARSERS[of], 'option'))
}

const LISTS = ['files', 'version', 'ignore', 'tags', 'redact', 'questions'] as const

export function mergeOptions(outer: Options, inner: Options): Options {
  const merged = { ...outer, ...inner }
  for (const list of LISTS) if (outer[list] && inner[list]) merged[list] = [...outer[list], ...inner[list]] as never
  const { lease, ttl } = merged
  if (lease === undefined || ttl === undefined || lease < ttl) return merged
  throw new TestmemoError(
    'TESTMEMO_INVALID_OPTION',
    `lease (${formatDuration(lease)}) must be shorter than ttl (${formatDuration(ttl)}), or it would never apply.`,
    "Give a pair such as { lease: '1h', ttl: '1d' }.",
  )
}

export function isInlineOptions(last: unknown): boolean {
  if (typeof last !== 'object' || last === null || types.isProxy(last)) return false
  const isPlain = Object.getPrototypeOf(last) === null || hasBuiltinPrototype(last, 'Object')
  return isPlain && (Object.hasOwn(last, 'invalidate') || Object.hasOwn(last, 'refreshKey'))
}

/** The `files` of one call, spelled from the root, in a fixed order. */
export function filePatterns(files: NonNullable<Options['files']>, args: unknown[], root: string): string[] {
  const given = files.flatMap((each) =>
    typeof each === 'string' ? [each] : [each(...args)].flat().map((item) => parsePattern(item, 'files')),
  )
  const portable = (pattern: string) => portablePath(path.resolve(root, pattern), root)
  return [
    ...new Set(given.map((each) => (each.startsWith('!') ? `!${portable(each.slice(1))}` : portable(each)))),
  ].sort()
}

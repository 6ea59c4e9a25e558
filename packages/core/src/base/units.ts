import { TestmemoError } from './errors.ts'
import { describe } from './text.ts'

const DAY = 86_400_000
const DURATIONS: [RegExp, number][] = [
  [/^(|ms|msecs?|millis|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, DAY],
  [/^(w|wks?|weeks?)$/, 7 * DAY],
  [/^(mo|months?)$/, 30 * DAY],
  [/^(y|yrs?|years?)$/, 365 * DAY],
]
const SIZES: [RegExp, number][] = [
  [/^(|b|bytes?)$/, 1],
  [/^(k|kb|kib|kilobytes?)$/, 2 ** 10],
  [/^(m|mb|mib|megabytes?)$/, 2 ** 20],
  [/^(g|gb|gib|gigabytes?)$/, 2 ** 30],
  [/^(t|tb|tib|terabytes?)$/, 2 ** 40],
]

/** Adds up the terms of text such as `1h 30m`; NaN where it cannot be read. */
function measure(value: unknown, units: [RegExp, number][]): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN
  const text = value.normalize('NFKC').trim().toLowerCase()
  const terms = [...text.matchAll(/(\d+(?:\.\d+)?|\.\d+)\s*([a-z]*)\s*/gy)]
  const isWhole = terms.length > 0 && terms.map((term) => term[0]).join('') === text
  // "1 000" and "1h 30" are ambiguous.
  if (!isWhole || (terms.length > 1 && terms.some((term) => !term[2]))) return NaN
  return terms.reduce((sum, [, amount, unit]) => sum + +amount! * (units.find(([u]) => u.test(unit!))?.[1] ?? NaN), 0)
}

export function invalidOption(option: string, value: unknown, form: string): TestmemoError {
  return new TestmemoError('TESTMEMO_INVALID_OPTION', `${option} cannot be ${describe(value)}.`, `Give ${form}.`)
}

const doubts: string[] = []

/** What was accepted but may not be what was meant, since the last time. */
export function takeDoubts(): string[] {
  return doubts.splice(0)
}

export function parseDuration(value: unknown, option: string): number {
  const ms = measure(value, DURATIONS)
  if (ms >= 0 && typeof value === 'string' && /\d\s*M(?![a-zA-Z])/.test(value.normalize('NFKC'))) {
    doubts.push(`${option} ${describe(value)} is read as minutes. Write m for minutes, or mo for months.`)
  }
  if (ms >= 0) return Math.min(ms, Number.MAX_SAFE_INTEGER)
  throw invalidOption(option, value, "milliseconds (0 or more) or text such as '90s', '1.5h' or '2 days'")
}

export function parseSize(value: unknown, option: string): number {
  const bytes = measure(value, SIZES)
  if (bytes >= 0) return Math.min(Math.floor(bytes), Number.MAX_SAFE_INTEGER)
  throw invalidOption(option, value, "bytes (0 or more) or text such as '500MB' or '2 GB'")
}

export function formatDuration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)}ms`
  if (ms < 120_000) return `${+(ms / 1000).toFixed(1)}s`
  if (ms < 3_600_000) return `${+(ms / 60_000).toFixed(1)}m`
  return ms < 2 * DAY ? `${+(ms / 3_600_000).toFixed(1)}h` : `${+(ms / DAY).toFixed(1)}d`
}

export function formatSize(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(bytes, 1)) / 10))
  return `${+(bytes / 2 ** (10 * power)).toFixed(1)} ${['B', 'KB', 'MB', 'GB', 'TB'][power]}`
}

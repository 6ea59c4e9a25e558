// The `redact` option: the values of some environment variables count, and are stored, as their names.
import type { Globals } from './reflect.ts'

interface Variable {
  name: string
  value: string
  /** Where others have the same value: gives the name that its next occurrence counts as. */
  nextName?(): string
}

/** Each variable that is set, the longest value first: one may contain another. */
export type Redacted = Variable[]

/** A shorter value, such as `test`, is recognised only as a word of its own. */
export const DISTINCTIVE = 8
export const WORD_EDGES = ['(?<![\\w.-])', '(?![\\w-]|\\.\\w)'] as const
const MAX_READINGS = 64

export function redactedIn(names: string[] | undefined, globals: Globals): Redacted | undefined {
  if (!names?.length) return undefined
  const { env } = globals.process ?? process
  // A test may have replaced the environment with a plain object, which keeps a number as a number.
  const variables = [...new Set(names)].map((name) => ({ name, value: String(env[name] ?? '').trim() }))
  const all = variables.filter(({ value }) => value !== '')
  return all.sort((a, b) => b.value.length - a.value.length || (a.name < b.name ? -1 : 1))
}

/** The spellings that keys go by. They are also the first three of a stored mark's. */
export const SPELLINGS: ((value: string) => string)[] = [
  (value) => value,
  (value) => JSON.stringify(value).slice(1, -1),
  (value) => encodeURIComponent(value.toWellFormed()),
]

export function replaceValue(text: string, value: string, mark: () => string): string {
  if (value.length >= DISTINCTIVE) return text.replaceAll(value, mark)
  return text.replace(new RegExp(WORD_EDGES.join(value.replace(/[^\w\s]/g, '\\$&')), 'g'), mark)
}

/** For keys, where the spelling need not be restored. */
export function redactText(given: string, redacted: Redacted): string {
  let text = given
  for (const { name, value, nextName } of redacted) {
    for (const spell of SPELLINGS) text = replaceValue(text, spell(value), () => `{{${nextName?.() ?? name}}}`)
  }
  return text
}

export const hasTwins = (redacted: Redacted) => new Set(redacted.map(({ value }) => value)).size < redacted.length

/** Each way to name the occurrences of values that several variables have. Use each before asking for the next. */
export function* readingsOf(redacted: Redacted): Generator<Redacted> {
  for (let reading = 0, ways = 1; reading < Math.min(ways, MAX_READINGS); reading++) {
    let rest = reading
    ways = 1
    yield redacted.map((variable) => {
      const twins = redacted.filter(({ value }) => value === variable.value)
      const nextName = () => {
        const { name } = twins[rest % twins.length]!
        rest = Math.floor(rest / twins.length)
        ways *= twins.length
        return name
      }
      return { ...variable, nextName }
    })
  }
}

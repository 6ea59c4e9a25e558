// The `redact` option: the values of some environment variables count, and are stored, as their names.
import type { Globals } from './reflect.ts'

/** Each variable that is set, the longest value first: one may contain another. */
export type Redacted = { name: string; value: string }[]

/** A shorter value, such as `test`, is recognised only as a word of its own. */
const DISTINCTIVE = 8

export function redactedIn(names: string[] | undefined, globals: Globals): Redacted | undefined {
  if (!names?.length) return undefined
  const { env } = globals.process ?? process
  const all = [...new Set(names)].flatMap((name) => (env[name]?.trim() ? { name, value: env[name].trim() } : []))
  return all.sort((a, b) => b.value.length - a.value.length || (a.name < b.name ? -1 : 1))
}

/** How a value is written inside other text, in an order that is part of the stored form. */
export const SPELLINGS: ((value: string) => string)[] = [
  (value) => value,
  (value) => JSON.stringify(value).slice(1, -1),
  (value) => encodeURIComponent(value.toWellFormed()),
]

export const MARK = '{{testmemo:redacted:'

export const markOf = (name: string, spelling: number) => `${MARK}${name}:${spelling}}}`

export function replaceValue(text: string, value: string, mark: string): string {
  if (value.length >= DISTINCTIVE) return text.replaceAll(value, () => mark)
  const word = new RegExp(`(?<![\\w.-])${value.replace(/[^\w\s]/g, '\\$&')}(?![\\w-]|\\.\\w)`, 'g')
  return text.replace(word, () => mark)
}

/** For keys and labels, where the spelling need not be restored. */
export function redactText(given: string, redacted: Redacted): string {
  let text = given
  for (const { name, value } of redacted) {
    for (const spell of SPELLINGS) text = replaceValue(text, spell(value), `{{${name}}}`)
  }
  return text
}

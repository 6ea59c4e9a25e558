// Finds a text under any mix of URL, JSON and HTML escapes, and works out how to write another text the same way.
import { attempt } from '../base/attempt.ts'
import { BoundedMap, getOrMake } from '../base/maps.ts'
import { DISTINCTIVE, SPELLINGS, WORD_EDGES } from '../base/redacted.ts'

/** Latin-1 keeps every byte as it is. */
export const asBytes = (text: string) => Buffer.from(text).toString('latin1')

const hex = (code: number, digits: number) => code.toString(16).padStart(digits, '0')
const asUnit = (unit: string) => `\\u${hex(unit.charCodeAt(0), 4)}`
const asPercent = (text: string) => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&')
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' }
const SHORT: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't', '\b': 'b', '\f': 'f' }

/** A spelling is a list of these, by their places, which are part of the stored form. */
const WRITERS: ((text: string) => string)[] = [
  ...SPELLINGS,
  (text) => new URLSearchParams({ '': text }).toString().slice(1),
  (text) => text.replace(/[&<>"']/g, (mark) => (mark === "'" ? '&#39;' : `&${ENTITIES[mark]};`)),
  asBytes,
  (text) => text.replace(/[^\w.~-]+/g, asPercent),
  (text) => encodeURI(text.toWellFormed()),
  (text) => text.replace(/%[\dA-F]{2}/g, (each) => each.toLowerCase()),
  (text) => text.replaceAll('/', '\\/'),
  (text) => text.replace(/[\u0080-\uffff]/g, asUnit),
  (text) => text.replace(/[<>&]/g, asUnit),
  (text) => text.replace(/[^a-z\d]/gi, asUnit),
  (text) => text.replace(/[^]/g, asUnit),
  (text) => text.replace(/(?<=\\u)[\da-f]{4}/g, (digits) => digits.toUpperCase()),
]

/** Each undoes the writer in the same place, and all of its kin. */
const READERS: ((text: string) => string)[] = [
  (text) => text,
  (text) => JSON.parse(`"${text}"`),
  decodeURIComponent,
  (text) => decodeURIComponent(text.replaceAll('+', ' ')),
  (text) =>
    text.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, code?: string, name?: string) =>
      code
        ? String.fromCodePoint(Number(`0${code}`))
        : (Object.keys(ENTITIES).find((each) => ENTITIES[each] === name) ?? whole),
    ),
  (text) => Buffer.from(text, 'latin1').toString(),
]

export const spell = (text: string, spelling: number[]) => spelling.reduce((inner, at) => WRITERS[at]!(inner), text)

/** The shortest list of `steps` that makes one text of the other. */
function wayBetween(from: string, to: string, steps: typeof WRITERS, depth: number): number[] | undefined {
  const ways = new Map<string, number[]>([[from, []]])
  for (const [text, way] of ways) {
    if (text === to) return way
    for (const [at, step] of way.length < depth ? steps.entries() : []) {
      const next = attempt(() => step(text))
      if (next && next.length <= Math.max(from.length, to.length) && !ways.has(next)) ways.set(next, [...way, at])
    }
  }
  return undefined
}

export const exactSpelling = (text: string, found: string) => wayBetween(text, found, WRITERS, 4)

/** The spelling that gives `found`, or else one that any reader of `found` would read the same. */
export const spellingOf = (text: string, found: string): number[] =>
  exactSpelling(text, found) ?? wayBetween(found, text, READERS, 4)?.reverse() ?? []

const anyCase = (digits: string) => digits.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`)
const BACKSLASHES = '(?:\\\\|%5[cC]){1,4}'

function patternOf(character: string): string {
  const code = character.codePointAt(0)!
  const literal = (text: string) => text.replace(/[^]/g, asUnit)
  const percent = [...Buffer.from(character)].map((byte) => `%(?:25)?${anyCase(hex(byte, 2))}`).join('')
  const units = character.split('').map((unit) => `${BACKSLASHES}u${anyCase(hex(unit.charCodeAt(0), 4))}`)
  const forms = [
    units.join(''),
    /["'/]/.test(character) && `${BACKSLASHES}(?:${character}|${percent})`,
    character === '\\' && BACKSLASHES,
    character in SHORT && BACKSLASHES + SHORT[character],
    percent,
    `&(?:#0*${code}|#[xX]0*${anyCase(hex(code, 1))}${character in ENTITIES ? `|${ENTITIES[character]}` : ''});`,
    character === ' ' && '\\+|%2[bB]',
    code > 127 && literal(asBytes(character)),
    literal(character),
  ]
  return `(?:${forms.filter(Boolean).join('|')})`
}

/** One pattern for all of a private key would be too large to compile. */
const PIECE = 48
const patterns = new BoundedMap<string, RegExp[]>(200)

function patternsOf(value: string): RegExp[] {
  const all = [...value].map(patternOf)
  if (value.length < DISTINCTIVE) return [new RegExp(WORD_EDGES.join(all.join('')), 'g')]
  return Array.from(
    { length: Math.ceil(all.length / PIECE) },
    (_, i) => new RegExp(all.slice(i * PIECE, (i + 1) * PIECE).join(''), i === 0 ? 'g' : 'y'),
  )
}

/** Replaces each place where `text` holds `value`, however it is escaped. */
export function replaceEscaped(text: string, value: string, replace: (found: string) => string): string {
  const [first, ...rest] = getOrMake(patterns, value, () => patternsOf(value))
  let [result, done] = ['', 0]
  for (const { index, 0: start } of text.matchAll(first!)) {
    let end = index + start.length
    const goesOn = (piece: RegExp) => {
      piece.lastIndex = end
      return piece.test(text) && (end = piece.lastIndex)
    }
    if (index < done || !rest.every(goesOn)) continue
    result += text.slice(done, index) + replace(text.slice(index, end))
    done = end
  }
  return result + text.slice(done)
}

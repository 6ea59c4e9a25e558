// Finds the base64 in a text, wherever it begins and however it is escaped, and edits what it encodes.
import { exactSpelling, spellingOf } from './escapes.ts'

const ESCAPED = String.raw`%(?:25)?2[bBfF]|\\{1,3}(?:/|u002[bBfF])`
const LINE_BREAK = String.raw`\r?\n|(?:\\r)?\\n`
const PADDING = String.raw`=|%(?:25)?3[dD]|\\{1,2}u003[dD]`
const RUN = new RegExp(String.raw`(?:[\w+/-]+|${ESCAPED}|${LINE_BREAK})+(?:${PADDING}){0,2}`, 'g')
/** One digit, as it is written. */
const DIGIT = new RegExp(String.raw`(?:${LINE_BREAK})*(?:${ESCAPED}|${PADDING}|[\w+/-])`, 'g')

/** By their places, which are part of the stored form. */
export const ALPHABETS: ((bytes: Buffer) => string)[] = [
  (bytes) => bytes.toString('base64'),
  (bytes) => bytes.toString('base64url'),
  (bytes) => bytes.toString('base64').replaceAll('=', ''),
  (bytes) => bytes.toString('base64').replaceAll('+', '-').replaceAll('/', '_'),
]

const unescaped = (text: string) =>
  text
    .replace(new RegExp(LINE_BREAK, 'g'), '')
    .replace(new RegExp(ESCAPED, 'g'), (each) => (/b$/i.test(each) ? '+' : '/'))
    .replace(new RegExp(PADDING, 'g'), '')

const decode = (digits: string) => Buffer.from(digits, 'base64').toString('latin1')

type Edit = (bytes: string) => string
/** `bytes` are Latin-1. The spelling's first step is an alphabet. */
type Mark = (bytes: string, spelling: number[]) => string

/** From the first group of digits that the edit changes, to the end: a longer or shorter value shifts all of that. */
function marked(digits: string[], [before, after]: [string, string], edit: Edit, mark: Mark): string {
  let [same, sameAtEnd] = [0, 0]
  while (before[same] === after[same]) same++
  while (before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++
  // A value may begin or end with the very braces that its mark does.
  const start = 4 * Math.floor(Math.max(0, same - 2) / 3)
  const least = Math.ceil((4 * (before.length - sameAtEnd)) / 3)
  // Text that follows at once, as in a path, was taken for more digits.
  const cuts = [...digits.keys()].filter((at) => at >= least && /^[/_+-]$/.test(digits[at]!)).slice(0, 4)
  const replaced = (end: number, isExact: boolean) => {
    const found = digits.slice(start, end).join('')
    const bytes = decode(unescaped(found))
    const alphabets = isExact ? ALPHABETS.entries() : ALPHABETS.slice(0, 1).entries()
    for (const [alphabet, encode] of edit(bytes) === bytes ? [] : alphabets) {
      const spelling = (isExact ? exactSpelling : spellingOf)(encode(Buffer.from(bytes, 'latin1')), found)
      if (spelling) {
        return digits.slice(0, start).join('') + mark(edit(bytes), [alphabet, ...spelling]) + digits.slice(end).join('')
      }
    }
    return undefined
  }
  for (const end of [digits.length, ...cuts]) {
    const exact = replaced(end, true)
    if (exact) return exact
  }
  return replaced(digits.length, false) ?? mark(after, [0])
}

/** Replaces with `mark` each stretch of base64 whose bytes, of which it has at least `least`, `edit` changes. */
export function replaceInBase64(text: string, least: number, edit: Edit, mark: Mark): string {
  return text.replace(RUN, (run) => {
    const plain = 3 * run.length < 4 * least ? '' : unescaped(run)
    for (let skipped = 0; skipped < 4 && 3 * (plain.length - skipped) >= 4 * least; skipped++) {
      const before = decode(plain.slice(skipped))
      const after = edit(before)
      if (after === before) continue
      const digits = run.match(DIGIT)!
      const rest = run.slice(digits.join('').length)
      return digits.slice(0, skipped).join('') + marked(digits.slice(skipped), [before, after], edit, mark) + rest
    }
    return run
  })
}

// Takes the values that `redact` names out of a result, and puts the reader's own back.
import { DISTINCTIVE, type Redacted, redactText, replaceValue, SPELLINGS } from '../base/redacted.ts'
import { ALPHABETS, replaceInBase64 } from './base64.ts'
import { asBuffer } from './entry.ts'
import { asBytes, replaceEscaped, spell, spellingOf } from './escapes.ts'
import { joinSections, splitSections } from './sections.ts'

/** A mark has a variable's name, or `=` and the hex of what some base64 encoded, and then its spelling. */
const MARK = '{{testmemo:redacted:'
const MARKS = /\{\{testmemo:redacted:([^:]+):([\d.]+)\}\}/g
const AROUND_MARKS = /(\{\{testmemo:redacted:[^:]+:[\d.]+\}\})/
const MAX_NESTING = 2

const markOf = (what: string, spelling: number[]) => `${MARK}${what}:${spelling.join('.') || 0}}}`

const betweenMarks = (text: string, edit: (piece: string) => string) =>
  text
    .split(AROUND_MARKS)
    .map((piece, i) => (i % 2 ? piece : edit(piece)))
    .join('')

/** With `isBytes`, the text is Latin-1 that stands for UTF-8. */
function withMarks(given: string, redacted: Redacted, isBytes: boolean, nesting = 0): string {
  let text = given
  for (const { name, value } of redacted) {
    for (const [i, spelling] of SPELLINGS.entries()) {
      const spelled = isBytes ? asBytes(spelling(value)) : spelling(value)
      if (text.includes(spelled)) {
        text = betweenMarks(text, (piece) => replaceValue(piece, spelled, () => markOf(name, [i])))
      }
    }
    const markFor = (found: string) =>
      markOf(name, spellingOf(value, isBytes ? Buffer.from(found, 'latin1').toString() : found))
    text = betweenMarks(text, (piece) => replaceEscaped(piece, value, markFor))
  }
  // A short value would be found in base64 by chance.
  const long = nesting < MAX_NESTING ? redacted.filter(({ value }) => value.length >= DISTINCTIVE) : []
  if (long.length === 0) return text
  const least = Math.min(...long.map(({ value }) => value.length))
  const edit = (bytes: string) => withMarks(bytes, long, true, nesting + 1)
  const mark = (bytes: string, spelling: number[]) =>
    markOf(`=${Buffer.from(bytes, 'latin1').toString('hex')}`, spelling)
  return betweenMarks(text, (piece) => replaceInBase64(piece, least, edit, mark))
}

/** For a name that is stored and shown, and never restored. */
export const withoutValues = (text: string, redacted: Redacted) =>
  withMarks(redactText(text, redacted), redacted, false).replace(MARKS, (_, what) => `{{${what.replace(/^=.*/, '…')}}}`)

/** The variables whose values were taken out of a payload or a text, also from inside base64. */
export function markedNames(stored: Buffer | string): string[] {
  if (!stored.includes(MARK)) return []
  const names = [...stored.toString('latin1').matchAll(MARKS)].map(([, what]) => what!)
  return [...new Set(names)].flatMap((what) =>
    what.startsWith('=') ? markedNames(Buffer.from(what.slice(1), 'hex')) : what,
  )
}

/** For people to read. A mark's hex is left out, since it may hold the rest of a credential. */
export const withPlainMarks = (text: string) =>
  text.replace(MARKS, (mark, what: string) =>
    what.startsWith('=') ? `{{base64 with ${[...new Set(markedNames(mark))].join(', ')}}}` : `{{${what}}}`,
  )

export function jsonWithMarks(json: string, redacted: Redacted): string {
  if (redacted.length === 0) return json
  const shortest = Math.min(...redacted.map(({ value }) => value.length))
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, (quoted) => {
    if (quoted.length - 2 < shortest) return quoted
    const text: string = JSON.parse(quoted)
    const edited = withMarks(text, redacted, false)
    return edited === text ? quoted : JSON.stringify(edited)
  })
}

export function bytesWithMarks(bytes: Uint8Array, redacted: Redacted): Uint8Array {
  if (redacted.length === 0) return bytes
  return Buffer.from(withMarks(asBuffer(bytes).toString('latin1'), redacted, true), 'latin1')
}

/** `bytes` are Latin-1, and `write` is given each value as text. */
function withValues(bytes: string, redacted: Redacted, write = (text: string) => text): string {
  return bytes.replace(MARKS, (_, what: string, steps: string) => {
    const spelling = steps.split('.').map(Number)
    const encoded = () => {
      const inner = withValues(Buffer.from(what.slice(1), 'hex').toString('latin1'), redacted)
      return ALPHABETS[spelling.shift()!]!(Buffer.from(inner, 'latin1'))
    }
    const value = what.startsWith('=') ? encoded() : redacted.find(({ name }) => name === what)?.value
    if (value === undefined) throw new Error(`it holds the value of ${what}, which is not set`)
    return asBytes(write(spell(value, spelling)))
  })
}

/** A stream's sections are payloads themselves. */
const isStreamText = (text: Buffer) => /^\[\[1\],\["T",2\],\[[\d,]+\],"stream",/.test(text.toString('latin1', 0, 64))

/** `redacted` is undefined for a call with no `redact`. Throws where the reader lacks a variable that the payload needs. */
export function restore(payload: Buffer, redacted: Redacted | undefined): Buffer {
  if (!redacted || !payload.includes(MARK)) return payload
  const all = splitSections(payload)
  const sections = all.map((section, i) => {
    if (i > 0 && isStreamText(all[0]!)) return restore(section, redacted)
    // The first section is JSON.
    const write = i === 0 ? SPELLINGS[1] : undefined
    return Buffer.from(withValues(section.toString('latin1'), redacted, write), 'latin1')
  })
  return Buffer.concat(joinSections(sections))
}

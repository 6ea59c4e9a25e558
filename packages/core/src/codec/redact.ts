// Takes the values that `redact` names out of a result, and puts the reader's own back.
import { MARK, markOf, type Redacted, replaceValue, SPELLINGS } from '../base/redacted.ts'
import { asBuffer } from './entry.ts'
import { joinSections, splitSections } from './sections.ts'

const MARKS = new RegExp(`${MARK.replaceAll('{', '\\{')}([^:]+):(\\d)\\}\\}`, 'g')

/** Latin-1 keeps every byte as it is. */
const asBytes = (text: string) => Buffer.from(text).toString('latin1')

/** `spell` gives a value as `text` would hold it. */
export function withMarks(given: string, redacted: Redacted, spell = (value: string) => value): string {
  let text = given
  for (const { name, value } of redacted) {
    for (const [i, spelling] of SPELLINGS.entries()) text = replaceValue(text, spell(spelling(value)), markOf(name, i))
  }
  return text
}

export function bytesWithMarks(bytes: Uint8Array, redacted: Redacted): Uint8Array {
  if (redacted.length === 0) return bytes
  return Buffer.from(withMarks(asBuffer(bytes).toString('latin1'), redacted, asBytes), 'latin1')
}

/** A stream's sections are payloads themselves. */
const isStreamText = (text: Buffer) => /^\[\[1\],\["T",2\],\[[\d,]+\],"stream",/.test(text.toString('latin1', 0, 64))

/** `redacted` is undefined for a call with no `redact`. Throws where the reader lacks a variable that the payload needs. */
export function restore(payload: Buffer, redacted: Redacted | undefined): Buffer {
  if (!redacted || !payload.includes(MARK)) return payload
  const all = splitSections(payload)
  const sections = all.map((section, i) => {
    if (i > 0 && isStreamText(all[0]!)) return restore(section, redacted)
    const text = section.toString('latin1').replace(MARKS, (_, name: string, spelling: string) => {
      const variable = redacted.find((each) => each.name === name)
      if (!variable) throw new Error(`it holds the value of ${name}, which is not set`)
      const spelled = SPELLINGS[Number(spelling)]!(variable.value)
      // The first section is JSON.
      return asBytes(i === 0 ? JSON.stringify(spelled).slice(1, -1) : spelled)
    })
    return Buffer.from(text, 'latin1')
  })
  return Buffer.concat(joinSections(sections))
}

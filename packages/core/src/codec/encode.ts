import { stringify } from 'devalue'
import { type Steps, settle } from '../base/steps.ts'
import { REDUCER, type StreamForm } from './format.ts'
import { bytesWithMarks, jsonWithMarks } from './redact.ts'
import { refusal, tooDeep, tooLarge, tooMuchText } from './refusals.ts'
import { joinSections, sizeOf } from './sections.ts'
import { type EncodeOptions, Snapshot, Special } from './snapshot.ts'

const reducers = { [REDUCER]: (value: unknown) => value instanceof Special && [...value.parts, true] }

/** A value as the pieces of a payload. Waits only for the body of a Response or a Blob, and only if it `canWait`. */
export function* encode(value: unknown, options: EncodeOptions, canWait = true): Steps<Uint8Array[]> {
  const { text, sections } = write(value, options)
  const { redacted = [] } = options
  const parts: Uint8Array[] = [Buffer.from(jsonWithMarks(text, redacted))]
  for (const section of sections.slice(1)) {
    if (typeof section === 'function' && !canWait) {
      const problem = 'it holds a Response or a Blob, whose bytes cannot be read synchronously'
      throw refusal('TESTMEMO_UNSUPPORTED_VALUE', options.label, problem, 'Use await cached(…) instead of cached.sync.')
    }
    parts.push(bytesWithMarks(typeof section === 'function' ? yield* settle(section()) : section, redacted))
  }
  if (sizeOf(parts) > options.maxBytes) throw tooLarge(options)
  return joinSections(parts)
}

function write(value: unknown, options: EncodeOptions) {
  const shared = new Set()
  try {
    for (;;) {
      const snapshot = new Snapshot(value, options, shared)
      const copy = snapshot.copy(value)
      if (snapshot.mustRetake) continue
      const text = escapeLoneSurrogates(stringify([...snapshot.deepParts, copy], reducers))
      return { text, sections: snapshot.sections }
    }
  } catch (error) {
    // V8 gives no code to its own two limits, the stack and the length of a string.
    if (!(error instanceof RangeError)) throw error
    if (error.message.includes('call stack')) throw tooDeep(options.label)
    throw error.message.includes('string length') ? tooMuchText(options.label) : error
  }
}

/** UTF-8 would turn half a surrogate pair into U+FFFD. */
function escapeLoneSurrogates(json: string): string {
  return json.isWellFormed() ? json : json.replace(/\p{Surrogate}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`)
}

/** A stream's payload has one for each of its chunks as a section, and last, one for what it returned. */
export function encodeStream(form: StreamForm, chunks: Uint8Array[]): Uint8Array[] {
  return joinSections([Buffer.from(stringify([new Special('stream', form)], reducers)), ...chunks])
}

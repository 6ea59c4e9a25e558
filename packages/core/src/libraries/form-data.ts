import { type Field, ownValue } from '../base/reflect.ts'
import type { LibraryRules } from './library.ts'

const RANDOM_BOUNDARY = /^-{26}[\da-f]{24}$/

/** A form is its parts. The boundary between them is random unless it was set. */
function summarize(form: object): Field[] | undefined {
  const parts = ownValue(form, '_streams')
  if (!Array.isArray(parts) || !Object.hasOwn(form, '_overheadLength')) return undefined
  const boundary = String(ownValue(form, '_boundary') ?? '')
  const isRandom = RANDOM_BOUNDARY.test(boundary)
  const counted = (part: unknown) => (isRandom && typeof part === 'string' ? part.replaceAll(boundary, '') : part)
  // Its functions only close each part.
  return [
    ['parts', parts.filter((part) => typeof part !== 'function').map(counted)],
    ['boundary', isRandom ? '' : boundary],
    ['isSent', ownValue(form, '_released')],
  ]
}

export const formData: LibraryRules = { packages: /^form-data$/, summarize }

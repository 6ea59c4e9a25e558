import { type ErrorCode, Refusal } from '../base/errors.ts'
import { formatSize } from '../base/units.ts'

export const refusal = (code: ErrorCode, label: string, problem: string, remedy: string) =>
  new Refusal(code, `Cannot cache the result of ${label}`, problem, remedy)

export const tooDeep = (label: string) =>
  refusal('TESTMEMO_TOO_DEEP', label, 'it is nested more than 1,000 levels deep', 'Return a flatter structure.')

export const tooLarge = ({ label, maxBytes }: { label: string; maxBytes: number }) =>
  refusal(
    'TESTMEMO_TOO_LARGE',
    label,
    `it is larger than maxEntrySize (${formatSize(maxBytes)})`,
    'Return less, or raise the maxEntrySize setting.',
  )

export const tooMuchText = (label: string) =>
  refusal(
    'TESTMEMO_TOO_LARGE',
    label,
    'its short values come to more than the 512 MB that Node can hold as one text',
    'Return less, or return it as Buffers or long strings.',
  )

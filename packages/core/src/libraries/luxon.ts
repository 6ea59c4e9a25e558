import type { LibraryRules } from './library.ts'

export const luxon: LibraryRules = {
  packages: /^luxon$/,
  values: /^(DateTime|Duration|Interval|Locale|Invalid|\w+Zone)$/,
  isInLocalTime: ({ type }) => type === 'system',
}

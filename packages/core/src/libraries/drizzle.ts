import type { LibraryRules } from './library.ts'

export const drizzle: LibraryRules = {
  packages: /^drizzle-orm$/,
  workingFields: /^(cache|cachedTables)$/,
}

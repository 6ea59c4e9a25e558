import type { LibraryRules } from './library.ts'

export const knex: LibraryRules = {
  packages: /^knex$/,
  workingFields: /^(events(Count)?|asyncStack)$/,
}

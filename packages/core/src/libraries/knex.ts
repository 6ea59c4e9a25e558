import type { LibraryRules } from './library.ts'

export const knex: LibraryRules = {
  packages: /^knex$/,
  countsByAddress: true,
  countsByClosures: true,
  workingFields: /^(events(Count)?|asyncStack)$/,
}

import type { LibraryRules } from './library.ts'

export const mysql2: LibraryRules = {
  packages: /^mysql2$/,
  values: /^(ColumnDefinition|ResultSetHeader)$/,
  countsByAddress: true,
  countsByClosures: true,
}

import type { LibraryRules } from './library.ts'

/** Prisma bundles decimal.js. */
export const decimal: LibraryRules = {
  packages: /^(decimal\.js|@prisma\/client(-runtime-utils)?)$/,
  values: /^Decimal$/,
}

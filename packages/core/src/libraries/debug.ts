import type { LibraryRules } from './library.ts'

export const debug: LibraryRules = { packages: /^debug$/, variables: /^debug_/i }

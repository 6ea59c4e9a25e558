import type { LibraryRules } from './library.ts'

/** Its other dispatchers hold a proxy, or answers of their own. */
export const undici: LibraryRules = { packages: /^undici$/, countsByAddress: /^(Agent|Pool|Client)$/ }

import type { LibraryRules } from './library.ts'

export const redis: LibraryRules = { packages: /^@redis\/client$/, countsByAddress: true, countsByClosures: true }

import type { LibraryRules } from './library.ts'

export const mongodb: LibraryRules = { packages: /^mongodb$/, countsByAddress: true, countsByClosures: true }

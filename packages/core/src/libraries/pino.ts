// A logger holds the process's id and the machine's name, and no result depends on it.
import type { LibraryRules } from './library.ts'

export const pino: LibraryRules = { packages: /^pino$/, countsByAddress: true, countsByClosures: true }

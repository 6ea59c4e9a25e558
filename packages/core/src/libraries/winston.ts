// A logger is a stream, whose state moves on with each line.
import type { LibraryRules } from './library.ts'

export const winston: LibraryRules = {
  packages: /^winston(-transport)?$/,
  countsByAddress: true,
  countsByClosures: true,
}

import type { LibraryRules } from './library.ts'

export const happyDom: LibraryRules = {
  packages: /^happy-dom$/,
  role: 'dom',
}

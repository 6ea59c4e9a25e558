import type { LibraryRules } from './library.ts'

export const kysely: LibraryRules = {
  packages: /^kysely$/,
  workingFields: /^(initDone|pool|connections?|sql|parameters|nodeStack|queryId)$/,
}

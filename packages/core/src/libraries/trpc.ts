import type { LibraryRules } from './library.ts'

export const trpcClient: LibraryRules = { packages: /^@trpc\/client$/, workingFields: /^requestId$/ }

export const trpcServer: LibraryRules = { packages: /^@trpc\/server$/, workingVariables: /^memo$/ }

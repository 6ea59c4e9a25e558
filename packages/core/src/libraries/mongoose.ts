import type { LibraryRules } from './library.ts'

export const mongoose: LibraryRules = { packages: /^mongoose$/, entities: /^(Document|Model)$/ }

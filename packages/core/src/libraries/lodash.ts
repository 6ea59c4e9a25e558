// `_` is made by a factory and holds every function. A wrapper's WeakMap repeats what its closure has.
import type { LibraryRules } from './library.ts'

export const lodash: LibraryRules = { packages: /^lodash(-es)?$/, countsByClosures: true }

// ObjectId keeps the counter and the random bytes from which it makes new ids.
import type { LibraryRules } from './library.ts'

export const bson: LibraryRules = { packages: /^bson$/, workingStatics: /^(index|PROCESS_UNIQUE)$/ }

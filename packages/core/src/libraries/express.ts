// A layer keeps what it last matched. Its pattern is in other fields.
import type { LibraryRules } from './library.ts'

/** Its only emitters are the prototypes of an app's requests and responses. */
export const express: LibraryRules = { packages: /^express$/, countsByAddress: true, workingFields: /^(params|path)$/ }

/** Express 5's router. */
export const router: LibraryRules = { packages: /^router$/, workingFields: /^(params|path|keys)$/ }

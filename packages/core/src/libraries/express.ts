// A layer keeps what it last matched. Its pattern is in other fields.
import type { LibraryRules } from './library.ts'

export const express: LibraryRules = { packages: /^express$/, workingFields: /^(params|path)$/ }

/** Express 5's router. */
export const router: LibraryRules = { packages: /^router$/, workingFields: /^(params|path|keys)$/ }

import type { LibraryRules } from './library.ts'

/** Fastify's plugin loader, which times each plugin. */
export const avvio: LibraryRules = { packages: /^avvio$/, workingFields: /^(pluginTree|startTime)$/ }

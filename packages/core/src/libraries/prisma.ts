// Its command line copies the environment for its engines, which read only the variables that a schema names.
import type { LibraryRules } from './library.ts'

export const prisma: LibraryRules = { packages: /^prisma$/, copiesEnvironment: true }

export const variablesInSchema = (file: string, read: () => string) =>
  file.endsWith('.prisma') ? [...read().matchAll(/\benv\(\s*"(\w+)"/g)].map(([, name]) => name!) : []

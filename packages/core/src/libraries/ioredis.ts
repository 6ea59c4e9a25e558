import type { LibraryRules } from './library.ts'

export const ioredis: LibraryRules = {
  packages: /^(ioredis|iovalkey)$/,
  countsByAddress: true,
  countsByClosures: true,
  // The database that select() chose is kept only while connected.
  target({ fields }) {
    const { condition, options } = Object.fromEntries(fields) as {
      condition?: { select?: number }
      options?: { db?: number }
    }
    return condition?.select === undefined || condition.select === options?.db ? [] : [['select', condition.select]]
  },
}

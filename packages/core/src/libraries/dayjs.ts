import type { LibraryRules } from './library.ts'

/** Its one class has a minified name. */
export const dayjs: LibraryRules = { packages: /^dayjs$/, values: /^/, isInLocalTime: ({ $u }) => !$u }

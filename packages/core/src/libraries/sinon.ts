import type { LibraryRules } from './library.ts'

/** Both runners fake the clock with it. */
export const fakeTimers: LibraryRules = { packages: /^@sinonjs\/fake-timers$/, role: 'runner' }

/** True on each of its stubs and spies. */
export const SINON_MARK = 'isSinonProxy'

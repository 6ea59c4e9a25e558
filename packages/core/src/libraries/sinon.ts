import { ownValue } from '../base/reflect.ts'
import type { LibraryRules } from './library.ts'

/** Both runners fake the clock with it. */
export const fakeTimers: LibraryRules = { packages: /^@sinonjs\/fake-timers$/, role: 'runner' }

export const isSinonStub = (fn: object) => ownValue(fn, 'isSinonProxy') === true

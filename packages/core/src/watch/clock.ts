// A fake clock that is set away from the real time.
import type { Globals } from '../base/reflect.ts'
import { asOwnAccess, isOwnAccess, now } from '../base/system.ts'
import { listeners } from './current.ts'

/** Fake timers start at the real time and then stand still, which is no more an input than the real clock is. */
const NEAR = 60 * 60 * 1000

/** The fake time; '' where the clock is real, or near enough. */
export function clockState({ Date }: Globals): string {
  const time = asOwnAccess(() => (Date.now === now ? now() : Date.now()))
  return Math.abs(time - now()) > NEAR ? `${time}` : ''
}

const watched = new WeakSet<object>()

/** Both runners' fake timers keep the time in `Date.clock.now`, so a library's reading of it can be seen too. */
export function hookClock({ Date }: Globals): void {
  const clock: { now: number } | undefined = Reflect.get(Date, 'clock')
  if (!clock || watched.has(clock)) return
  watched.add(clock)
  let time = clock.now
  Object.defineProperty(clock, 'now', {
    get() {
      if (!isOwnAccess()) for (const listener of listeners()) listener.used('clock')
      return time
    },
    set(given) {
      time = given
    },
  })
}

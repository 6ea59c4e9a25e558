// A fake clock that is set away from the real time.

import { asOwnAccess, isOwnAccess } from '../../base/own-access.ts'
import type { Globals } from '../../base/reflect.ts'
import { now } from '../../base/system.ts'
import { listeners } from '../hooks/listeners.ts'
import { comparing } from './input.ts'

/** Fake timers start at the real time and then stand still, which is no more an input than the real clock is. */
const NEAR = 60 * 60 * 1000

/** The fake time; '' where the clock is real, or near enough. */
function clockState({ Date }: Globals): string {
  const time = asOwnAccess(() => (Date.now === now ? now() : Date.now()))
  return Math.abs(time - now()) > NEAR ? `${time}` : ''
}

const watched = new WeakSet<object>()

/** Both runners' fake timers keep the time in `Date.clock.now`, so a library's reading of it can be seen too. */
function hookClock({ Date }: Globals): void {
  const fake: { now: number } | undefined = Reflect.get(Date, 'clock')
  if (!fake || watched.has(fake)) return
  watched.add(fake)
  let time = fake.now
  Object.defineProperty(fake, 'now', {
    get() {
      if (!isOwnAccess()) for (const listener of listeners()) listener.used('clock')
      return time
    },
    set(given) {
      time = given
    },
  })
}

export const clock = comparing({
  kinds: ['clock'],
  note(watcher) {
    hookClock(watcher.surroundings.context.globals)
    // The call may move a fake clock on.
    watcher.takeStateNow('clock')
    return { conclude: () => watcher.surroundings.traits.has('clock') && watcher.used('clock') }
  },
  stateOf: (_, { context }) => clockState(context.globals),
  name: 'the clock is set to another time',
})

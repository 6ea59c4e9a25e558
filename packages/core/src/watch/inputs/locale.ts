// The default locale, for a call whose own code uses it.
import { comparing } from './input.ts'
import { intlOptions } from './time-zone.ts'

export const locale = comparing({
  kinds: ['locale'],
  note: (watcher) => ({ conclude: () => watcher.surroundings.traits.has('locale') && watcher.used('locale') }),
  stateOf: () => intlOptions().locale,
  name: 'the locale changed',
})

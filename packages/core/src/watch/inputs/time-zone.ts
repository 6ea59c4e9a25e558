// The time zone, for a call whose own code uses local time.
import { getOrMake } from '../../base/maps.ts'
import { unhooked } from '../../base/reflect.ts'
import { asBuffer } from '../../codec/entry.ts'
import { hasZonelessTime } from '../../key/syntax/traits.ts'
import type { Watcher } from '../watcher.ts'
import { comparing } from './input.ts'

/** How a date prints itself: in local time. */
const PRINTED_DATE = /\d\d:\d\d GMT[+-]\d{4} \(/
const hasPrintedDate = (text: Buffer) => text.includes(' GMT') && PRINTED_DATE.test(text.toString())

const intl = new Map<string, Intl.ResolvedDateTimeFormatOptions>()

/** Asking takes milliseconds, and only setting TZ changes the answer. */
export const intlOptions = () =>
  getOrMake(intl, String(unhooked(process.env).TZ), () => new Intl.DateTimeFormat().resolvedOptions())

function usesLocalTime({ surroundings, readings }: Watcher): boolean {
  const { traits } = surroundings
  const mayMeetZoneless = () =>
    traits.has('zoneless time') ||
    readings.some(({ kind }) => kind === 'file') ||
    [...surroundings.texts].some(hasZonelessTime)
  return traits.has('local time') || (traits.has('parses time') && mayMeetZoneless())
}

export const timeZone = comparing({
  kinds: ['time zone'],
  note: (watcher) => ({
    conclude(payload) {
      if (usesLocalTime(watcher) || hasPrintedDate(asBuffer(payload[1]!))) watcher.used('time zone')
    },
  }),
  stateOf: () => String(intlOptions().timeZone),
  name: 'the time zone changed',
})

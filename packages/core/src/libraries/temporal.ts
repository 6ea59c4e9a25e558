// Temporal's polyfills keep each value's state in a WeakMap.
import type { LibraryRules } from './library.ts'

const UNITS = 'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'.split(' ')

export const temporal: LibraryRules = {
  packages: /^(@js-temporal\/polyfill|temporal-polyfill)$/,
  values: /^Temporal\./,
  codecFor: (Class) =>
    Class.prototype[Symbol.toStringTag] === 'Temporal.Duration'
      ? {
          // As text, 1,000 milliseconds would come back as a second.
          encode: (duration) => UNITS.map((unit) => Reflect.get(duration as object, unit)),
          decode: (units) => Reflect.construct(Class, units as number[]),
        }
      : { encode: String, decode: (text) => Reflect.get(Class, 'from').call(Class, text) },
}

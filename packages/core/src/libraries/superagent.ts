// supertest's responses are superagent's.
import type { LibraryRules } from './library.ts'

export const superagent: LibraryRules = {
  packages: /^superagent$/,
  values: /^Response$/,
  ofRequest: (object) =>
    Object.hasOwn(object, 'statusType') && 'res' in object && 'buffered' in object
      ? (field) => /^(res|req|request|_events\w*|_maxListeners)$/.test(field) || typeof object[field] === 'function'
      : undefined,
}

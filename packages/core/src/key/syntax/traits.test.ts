import { expect, test } from 'vitest'
import { analyze } from './analyze.ts'

test.each([
  ['(d) => d.getHours()', ['local time']],
  ["(d) => d['getHours']()", ['local time']],
  ['(d) => d.getUTCHours() /* d.getHours() */ + "Date.now() ...a"', []],
  ['() => new Date(2020, f(g(1), 2))', ['local time']],
  ['() => new Date', ['clock']],
  ['() => new globalThis.Date(5)', []],
  ["() => new Date('2020-01-01T10:00')", ['parses time', 'zoneless time']],
  ["(a, b) => a.localeCompare('en')", ['locale']],
  ["(a, b) => a.localeCompare(b, 'en')", []],
  ["() => new Intl.NumberFormat(['fr'])", []],
  ['({ mode, mtimeMs: at }) => mode + at', ['file mode', 'file times']],
  ['() => ({ mode: 1, mtime: 2 })', []],
  ['([first]) => first', ['goes through']],
])('%s shows %j', (code, traits) => expect(analyze(code).traits).toEqual(traits))

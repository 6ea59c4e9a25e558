import { serialize } from 'node:v8'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { openMemo, SEEDED } from '../../test-support.ts'
import { runSteps } from '../base/steps.ts'
import { drain } from '../call/running/streaming.ts'
import { decode, decodeKept } from './decode.ts'
import { encode } from './encode.ts'

const payloadOf = (value, more) =>
  Buffer.concat(runSteps(encode(value, { label: 'f', types: [], plain: false, maxBytes: 2 ** 28, ...more })))
const roundTrip = (value, more) => decode(payloadOf(value, more), { types: [], host: globalThis })

/** Spells out what toStrictEqual does not see: key order, and which references are shared. */
function structure(value, ids = new Map()) {
  if (typeof value !== 'object' || value === null) return [typeof value, Object.is(value, -0) ? '-0' : String(value)]
  if (ids.has(value)) return ids.get(value)
  ids.set(value, ids.size)
  if (ArrayBuffer.isView(value)) return [value.constructor.name, serialize([...value]).toString('hex')]
  if (String(value[Symbol.toStringTag]).startsWith('Temporal.')) return [value.constructor, String(value)]
  const members =
    value instanceof Map || value instanceof Set ? [...value].flat() : value instanceof Date ? [value.getTime()] : []
  const fields = Reflect.ownKeys(value).flatMap((key) => [key, value[key]])
  return [Object.getPrototypeOf(value)?.constructor, ...[...members, ...fields].map((each) => structure(each, ids))]
}

const anyText = fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)) })
const anyValue = fc.anything({
  key: fc.oneof(anyText, fc.constantFrom('__proto__', 'constructor', 'then', '0')),
  values: [anyText, fc.double(), fc.boolean(), fc.constantFrom(null, undefined)],
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
})

test('any value comes back as it was', () =>
  fc.assert(
    fc.property(anyValue, (value) => {
      expect(structure(roundTrip(value))).toEqual(structure(value))
    }),
    { ...SEEDED, numRuns: 1000 },
  ))

class Box {
  constructor(inner) {
    this.inner = inner
    this.self = this
  }
}
class Crate extends Box {}
class Failure extends Error {
  constructor(cause) {
    super('failed', { cause })
  }
}

test("instances, libraries' values, long text and streams come back as they were", async () => {
  const [{ ObjectId, Long }, { Decimal }, { default: dayjs }, { DateTime }, { Temporal }] = await Promise.all([
    import('mongodb'),
    import('decimal.js'),
    import('dayjs'),
    import('luxon'),
    import('@js-temporal/polyfill'),
  ])
  const time = fc.integer({ min: -1e12, max: 1e13 })
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      anyValue,
      anyText.map((text) => text.padEnd(70_000, 'é')),
      fc.uint8Array({ minLength: 12, maxLength: 12 }).map((bytes) => new ObjectId(Buffer.from(bytes).toString('hex'))),
      time.map((n) => Long.fromNumber(n)),
      fc.double().map((n) => new Decimal(n)),
      time.map((n) => dayjs(n)),
      time.map((n) => DateTime.fromMillis(n, { zone: 'Asia/Kathmandu' })),
      time.map((n) => Temporal.Instant.fromEpochMilliseconds(n).toZonedDateTimeISO('Europe/Oslo')),
      fc.tuple(fc.constantFrom(Box, Crate, Failure), tie('value')).map(([Class, inner]) => new Class(inner)),
      fc.array(tie('value'), { maxLength: 3 }),
    ),
  }))
  const { cached } = openMemo()
  const within = [Box, Crate, Failure, Decimal, dayjs, DateTime, Temporal.Instant.from]
  let run = 0
  await fc.assert(
    fc.asyncProperty(fc.array(value, { maxLength: 4 }), async (values) => {
      const ask = cached.with({ name: `run ${run++}` })
      const stream = async function* () {
        for (const each of values) yield [each]
      }
      await drain(await ask(stream, within, 'stream'))
      const streamed = []
      for await (const chunk of await ask(() => expect.unreachable(), within, 'stream')) streamed.push(chunk)
      expect(structure(await ask(() => values, within))).toEqual(structure(values))
      expect(streamed.map((chunk) => structure(chunk))).toEqual(values.map((each) => structure([each])))
    }),
    { ...SEEDED, numRuns: 100 },
  )
})

const cells = [
  fc.double(),
  fc.option(fc.integer()),
  fc.option(fc.double()),
  fc.option(anyText),
  fc.option(fc.date()),
  fc.oneof(fc.boolean(), anyText, fc.constantFrom(undefined, -0)),
  fc.option(fc.date(), { nil: undefined }),
  fc.bigInt(),
  fc.jsonValue({ maxDepth: 1 }),
]
const tables = fc
  .uniqueArray(fc.tuple(fc.constantFrom('id', 'b', 'a', '1', 'constructor', ''), fc.constantFrom(...cells)), {
    minLength: 1,
    selector: ([key]) => key,
  })
  .chain((columns) =>
    fc.array(
      fc
        .tuple(...columns.map(([, cell]) => cell))
        .map((row) => Object.fromEntries(columns.map(([key], i) => [key, row[i]]))),
      { minLength: 32, maxLength: 40 },
    ),
  )

const firstKey = (rows) => Object.keys(rows[0])[0]
const TWISTS = [
  (rows) => rows,
  (rows, i) => ({ rows, current: rows[i] }),
  (rows, i) => ({ current: rows[i], rows }),
  (rows, i) => [...rows, rows[i]],
  (rows) => [rows, rows, [...rows]],
  (rows, i) => [rows, rows[i][firstKey(rows)]],
  (rows, i) => rows.with(i, Object.fromEntries(Object.entries(rows[i]).reverse())),
  (rows, i) => rows.with(i, { ...rows[i], extra: undefined }),
  (rows, i) => rows.with(i, Object.assign(Object.create(null), rows[i])),
  (rows, i) => rows.with(i, null),
  (rows, i) => rows.map((row) => ({ ...row, at: rows[i][firstKey(rows)] })),
  (rows) => rows.map((row) => ({ ...row })).map((row, _, all) => Object.assign(row, { all })),
  (rows) => rows.map((row) => ({ ...row })).map((row, j, all) => Object.assign(row, { next: all[j + 1] })),
]

test('the column path returns exactly what the plain path does', () => {
  let byColumn = 0
  fc.assert(
    fc.property(tables, fc.constantFrom(...TWISTS), fc.nat(31), (rows, twist, i) => {
      const value = twist(rows, i)
      if (payloadOf(value).includes('"rows",')) byColumn++
      expect(structure(roundTrip(value))).toEqual(structure(roundTrip(value, { columns: false })))
      expect(structure(roundTrip(value))).toEqual(structure(value))
    }),
    SEEDED,
  )
  expect(byColumn).toBeGreaterThan(50)
})

test('a payload that is asked for again gives the same value, and shares no part of it', () => {
  const twisted = fc.tuple(tables, fc.constantFrom(...TWISTS), fc.nat(31)).map(([rows, twist, i]) => twist(rows, i))
  const shared = anyValue.map((value) => [value, { value }])
  const rows = fc.array(fc.dictionary(fc.constantFrom('__proto__', 'a', '0'), fc.oneof(...cells)))
  fc.assert(
    fc.property(fc.oneof(anyValue, shared, rows, twisted), (value) => {
      const payload = payloadOf(value)
      const four = (read) => Array.from({ length: 4 }, () => read(payload, { types: [], host: globalThis }))
      expect(structure(four(decodeKept))).toEqual(structure(four(decode)))
    }),
    { ...SEEDED, numRuns: 500 },
  )
})

test("the binary path returns what devalue's own does, and stores only visible bytes", async () => {
  const devalue = await import('devalue')
  const views = fc.oneof(fc.uint8Array(), fc.int16Array(), fc.float32Array(), fc.float64Array(), fc.bigInt64Array())
  fc.assert(
    fc.property(views, fc.nat(3), (whole, start) => {
      const value = [whole.subarray(start), whole.slice().buffer]
      expect(roundTrip(value)).toStrictEqual(devalue.parse(devalue.stringify(value)))
    }),
    SEEDED,
  )
  expect(payloadOf(Buffer.from('secret shown').subarray(7)).includes('secret')).toBe(false)
})

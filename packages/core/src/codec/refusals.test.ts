import fs from 'node:fs'
import { expect, test } from 'vitest'
import { api, openMemo } from '../../test-support.ts'

class Decimal {
  digits = [1]
  round = () => 1
}
class Line {}
class Order {
  lines = [new Line()]
}
class HttpError extends Error {}
const rows = (length, last) => ({ rows: Array.from({ length }, (_, i) => ({ price: i === 3 ? last : 1 })) })
const nested = (depth, wrap) => Array.from({ length: depth }).reduce((inner) => wrap(inner), 0)

test.each([
  [
    rows(4, new Decimal()),
    'result.rows[3].price is a Decimal.\nRegister the class with registerType(Decimal, { encode, decode }), or pass { plain: true }',
  ],
  [[new Order()], 'result[0] is an Order.\nRegister the classes with registerType(Order) and registerType(Line), or'],
  [rows(400, new Decimal()), 'result.rows[3].price is a Decimal'],
  [{ 'on load': () => 1 }, 'result["on load"] is a function'],
  [[Symbol('a')], 'result[0] is a symbol'],
  [{ [Symbol('a')]: 1 }, 'result has the symbol key Symbol(a)'],
  [{ later: Promise.resolve() }, 'result.later is a Promise'],
  [new Map([['a', new WeakMap()]]), 'result.a is a WeakMap'],
  [new (class Registry extends Map {})(), 'result is a Registry'],
  [new (class Rows extends Array {})(), 'result is a Rows'],
  [[new HttpError()], 'result[0] is a HttpError'],
  [Object.assign(new Date(), { zone: 'UTC' }), 'result is a Date with a property zone'],
])('a value that would not come back the same is refused with its path: %#', async (value, message) => {
  const { cached, dir } = openMemo()
  const error = await cached
    .with({ name: 'getOrders' })(() => value)
    .catch((each) => each)
  expect(error.message).toContain(`TESTMEMO_UNSUPPORTED_VALUE  Cannot cache the result of getOrders: ${message}`)
  expect(fs.readdirSync(dir, { recursive: true }).filter((name) => name.endsWith('.entry'))).toEqual([])
})

test('plain stores instances as data, under a key of its own', async () => {
  const { cached } = openMemo()
  const load = () => rows(40, new Decimal())
  expect(await cached.with({ plain: true })(load)).toStrictEqual(rows(40, { digits: [1] }))
  await expect(cached(load)).rejects.toThrow('price.round is a function')
})

test("one line registers MongoDB's ObjectId", async () => {
  const { ObjectId } = await import('mongodb')
  api.registerType(ObjectId)
  const id = await openMemo().cached((hex) => new ObjectId(hex), 'ab'.repeat(12))
  expect([id instanceof ObjectId, id.toHexString()]).toEqual([true, 'ab'.repeat(12)])
})

test('a class with private state needs a codec', async () => {
  class Id {
    #n = 1
    read() {
      return this.#n
    }
  }
  api.registerType(Id)
  await expect(openMemo().cached(() => new Id())).rejects.toThrow('registerType(Id, { encode, decode })')
})

const secrets = new WeakMap()
const hide = (object) => secrets.set(object, 1)

test.each([
  class PrivateField {
    #n = 1
    read() {
      return this.#n
    }
  },
  class PrivateMethod {
    n = 1
    #read() {}
    read() {
      return this.#read()
    }
  },
  class InWeakMap {
    n = hide(this) && 1
  },
  class OwnGetter {
    n = Object.defineProperty(this, 'now', { get: Date.now }) && 1
  },
  class WithSymbol {
    [Symbol.for('state')] = 1
  },
  class Registry extends Map {},
])('an instance of %o is not all in its fields, and is refused with a remedy that keeps it whole', async (Class) => {
  const { message } = await openMemo()
    .cached(() => new Class())
    .catch((error) => error)
  expect(message).toContain(`Register the class with registerType(${Class.name}, { encode, decode }). `)
})

test('registerType and plain win over a class that is within reach', async () => {
  class Point {
    x = 1
  }
  const make = () => new Point()
  expect(await openMemo().cached.with({ plain: true })(make)).toStrictEqual({ x: 1 })
  api.registerType(Point, { encode: () => 0, decode: () => 'by the codec' })
  expect(await openMemo().cached(make)).toBe('by the codec')
})

test('plain keeps nothing of the request of an axios response', async () => {
  const { default: axios } = await import('axios')
  const adapter = async (config) => ({ data: 1, status: 200, statusText: 'OK', headers: {}, config, request: {} })
  const get = () => axios.get('/', { adapter, headers: { authorization: 'made-up' } })
  const response = await openMemo().cached.with({ plain: true })(get)
  expect([response.data, response.config, response.request]).toEqual([1, undefined, undefined])
})

test.each([
  ['arrays', (inner) => [inner]],
  ['objects', (inner) => ({ inner })],
  ['Maps', (inner) => new Map([[1, inner]])],
  ['errors', (cause) => Object.assign(new Error('a', { cause }), { stack: '' })],
])('%s may nest 1,000 levels, and no more', async (_, wrap) => {
  const named = openMemo().cached.with({ name: 'deep', key: (depth) => depth })
  const load = (depth) => nested(depth, wrap)
  await named(load, 1000)
  expect((await named.info(load, 1000)).status).toBe('hit')
  for (const depth of [1001, 100_000]) {
    await expect(named(load, depth)).rejects.toThrow(/TESTMEMO_TOO_DEEP.*1,000 levels/)
  }
})

test.each([
  () => Buffer.alloc(2048),
  () => 'x'.repeat(2048),
  () => Array.from({ length: 400 }, (_, i) => `text ${i}`),
  () => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(100)) })),
])('a result past maxEntrySize is refused: %#', async (load) => {
  await expect(openMemo({ maxEntrySize: '1KB' }).cached(load)).rejects.toThrow(
    /TESTMEMO_TOO_LARGE.*maxEntrySize \(1 KB\)/,
  )
})

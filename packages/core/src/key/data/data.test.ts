import { createSecretKey } from 'node:crypto'
import fc from 'fast-check'
import { beforeEach, expect, test } from 'vitest'
import { openMemo, SEEDED } from '../../../test-support.ts'

let keyOf
beforeEach(() => {
  keyOf = openMemo({ store: 'memory' }).memoize(() => 0).key
})

const cycle = (n) => {
  const node = { n, children: new Set() }
  for (const i of [1, 2]) node.children.add({ i, parent: node })
  return node
}
const nested = (depth) => Array.from({ length: depth - 1 }).reduce((inner) => [inner], [])
class Point {
  x = 1
}
class Tagged extends Map {}

test('values that differ have different keys', async () => {
  const [a, b] = [Symbol('same'), Symbol('same')]
  // biome-ignore format: one kind a line
  const values = [
    1, '1', 1n, [1], true, 'true', 0, -0, Number.NaN, null, undefined, '', Object(1), Object('1'),
    {}, { a: undefined }, { a: null }, { a: {} }, [], [undefined], Object.assign([], { length: 1 }), Object.assign([], { a: 1 }),
    new Set(), new Set([1]), new Map(), new Map([[1, 1]]), new Map([['1', 1]]), new Tagged(), new Tagged([[1, 1]]), new Tagged([[1, 2]]),
    new Map([[1, 2], [3, 4]]), new Map([[1, 4], [3, 2]]), new Map([[2, 1], [4, 3]]),
    ['ab', 'c'], ['a', 'bc'], [['a'], 'b'], [['a', 'b']], { ab: 'c' }, { a: 'bc' }, '\ud800', '\ud801', '\ufffd', '\u00e9', 'e\u0301',
    new Uint8Array([1, 0]), new Int8Array([1, 0]), new Uint16Array([1]), Buffer.from([1, 0]), new Uint8Array([1, 0]).buffer,
    new DataView(new Uint8Array([1, 0]).buffer), new Uint8Array([1, 1]),
    new Date(0), Object.assign(new Date(0), { zone: 1 }), Object.assign(new Date(0), { zone: 2 }), new Date(1), new Date(-1), new Date(1e8), new Date(-1e8), new Date(8.64e15), new Date(Number.NaN), /a/, /a/g, /b/, new Error('a'), new Error('b'), new TypeError('a'), new Error('a', { cause: 1 }),
    new URL('http://a/'), new URL('http://a/?'), new URL('http://a/?b'), new URLSearchParams('a=1'), new URLSearchParams('a=2'),
    new Headers({ a: '1' }), new Headers({ a: '2' }), new Request('http://a/'), new Request('http://b/'), new Request('http://a/', { method: 'DELETE' }),
    new Intl.NumberFormat('en'), new Intl.NumberFormat('de'), createSecretKey('a'), createSecretKey('b'),
    new Point(), { x: 1 }, Object.create({ x: 1 }), Object.create({ x: 2 }), Object.defineProperty({}, 'hidden', { value: 1 }), { [a]: 1 },
    Symbol.for('same'), a, [a, a], [a, b], cycle(1), cycle(2), new Proxy({ p: 1 }, {}), new Proxy({ p: 2 }, {}),
    new Set([{ n: 1, f: () => 1 }, { n: 2, f: () => 2 }]), new Set([{ n: 2, f: () => 1 }, { n: 1, f: () => 2 }]),
  ]
  const keys = await Promise.all(values.map((value) => keyOf(value)))
  expect(values.filter((_, i) => keys.indexOf(keys[i]) !== i)).toEqual([])
  expect(await keyOf()).not.toBe(await keyOf(undefined))
})

test('values that are equal have one key', async () => {
  const shared = { n: 1 }
  const reversed = cycle(1)
  reversed.children = new Set([...reversed.children].reverse())
  const pairs = [
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    [
      new Map([
        [{}, 1],
        [2, 2],
      ]),
      new Map([
        [2, 2],
        [{}, 1],
      ]),
    ],
    [
      [shared, shared],
      [{ n: 1 }, { n: 1 }],
    ],
    [new Uint8Array([9, 1, 2, 9]).subarray(1, 3), new Uint8Array([1, 2])],
    [cycle(1), reversed],
    [new Headers({ A: '1', b: '2' }), new Headers({ B: '2', a: '1' })],
    [new Error('a'), new Error('a')],
  ]
  for (const [a, b] of pairs) expect(await keyOf(a)).toBe(await keyOf(b))
})

/** A reference that shares nothing with the encoder: the value as canonical JSON. */
function canonical(value) {
  const sorted = (items) => items.map((item) => JSON.stringify(canonical(item))).sort()
  if (typeof value !== 'object' || value === null) return [typeof value, Object.is(value, -0) ? '-0' : String(value)]
  if (value instanceof Map || value instanceof Set) return [value.constructor.name, sorted([...value])]
  if (value instanceof Date) return ['Date', String(value.getTime())]
  return [
    value.constructor.name,
    value.length,
    sorted(Object.entries(value).map(([key, item]) => JSON.stringify([key, canonical(item)]))),
  ]
}

function reordered(value) {
  if (value instanceof Map) return new Map([...value].reverse().map(reordered))
  if (value instanceof Set) return new Set([...value].reverse().map(reordered))
  if (Array.isArray(value)) return value.map(reordered)
  if (Object.prototype.toString.call(value) !== '[object Object]') return structuredClone(value)
  return Object.fromEntries(
    Object.entries(value)
      .reverse()
      .map(([key, item]) => [key, reordered(item)]),
  )
}

const KINDS = { withBigInt: true, withDate: true, withMap: true, withSet: true, withSparseArray: true }

test('equal data, equal key', () =>
  fc.assert(
    fc.asyncProperty(
      fc.anything({ ...KINDS, withTypedArray: true }),
      async (value) => (await keyOf(value)) === (await keyOf(reordered(value))),
    ),
    SEEDED,
  ))

test('different data, different key', async () => {
  // A tiny alphabet, so that the samples are near misses of each other.
  const tiny = fc.anything({
    ...KINDS,
    maxDepth: 3,
    maxKeys: 2,
    key: fc.constantFrom('a', 'b', ''),
    values: [fc.constantFrom(0, -0, 1, '1', '', 'a', null, undefined)],
  })
  const seen = new Map()
  for (const value of fc.sample(tiny, { ...SEEDED, numRuns: 5000 })) {
    const [key, text] = [await keyOf(value), JSON.stringify(canonical(value))]
    expect(seen.get(key) ?? text).toBe(text)
    seen.set(key, text)
  }
  expect(seen.size).toBeGreaterThan(1000)
})

test('different cyclic graphs, different key', async () => {
  const edges = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 4, maxLength: 4 })
  const unrolled = (node, depth) =>
    depth === 0 ? '' : `${node.n}(${[...node.next].map((each) => unrolled(each, depth - 1)).sort()})`
  const seen = new Map()
  for (const targets of fc.sample(edges, { ...SEEDED, numRuns: 3000 })) {
    const nodes = targets.map((_, i) => ({ n: i === 3 }))
    for (const [i, pair] of targets.entries()) nodes[i].next = new Set(pair.map((j) => nodes[j]))
    const [key, text] = [await keyOf(nodes[0]), unrolled(nodes[0], 6)]
    expect(seen.get(key) ?? text).toBe(text)
    seen.set(key, text)
  }
  expect(seen.size).toBeGreaterThan(100)
})

test('heavily shared and densely cyclic data is walked once', async () => {
  const doubled = Array.from({ length: 200 }).reduce((inner) => [inner, inner], [])
  const clique = Array.from({ length: 60 }, (_, n) => ({ n }))
  for (const node of clique) node.others = [...clique]
  expect(await keyOf(doubled, clique)).toMatch(/^[0-9a-f]{64}$/)
})

test('arguments may nest 10,000 levels, and no more', async () => {
  expect(await keyOf(nested(10_000))).not.toBe(await keyOf(nested(9999)))
  await expect(keyOf(nested(10_001))).rejects.toThrow(/TESTMEMO_TOO_DEEP.*args\[0\] is nested more than 10,000 levels/)
})

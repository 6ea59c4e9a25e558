import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { PassThrough, Readable } from 'node:stream'
import { expect, test, vi } from 'vitest'
import { capturePrinted, gate, openMemo, tempDir } from '../../../test-support.ts'

test("a detached arrow's this is refused with its chain, and ignore and name still get round it", async () => {
  const { cached } = openMemo()
  class Service {
    n = 1
    helper = () => this.n
  }
  const { helper } = new Service()
  const query = () => helper()
  const error = await cached(query).catch((each) => each)
  expect(error.code).toBe('TESTMEMO_UNREADABLE_INPUT')
  expect(error.message).toMatch(/query → helper → this .*\n.*const self = this.*onRefusal: 'run'/)
  expect(await cached.with({ ignore: 'this' })(query)).toBe(1)
  expect(await cached.with({ name: 'query' })(query)).toBe(1)
})

test('an arrow is not taken for the field of an instance that it was only handed to', async () => {
  const { cached } = openMemo()
  class Node {
    constructor(n, parentLoad) {
      this.n = n
      this.ask = parentLoad
      this.load = () => this.n + (parentLoad?.() ?? 0)
    }
  }
  const child = new Node(1, new Node(2).load)
  for (const query of [() => child.ask(), () => child.load(), () => ({ ...child }).load()]) {
    await expect(cached(query)).rejects.toThrow("this is an arrow function's this")
  }
})

test('a call that awaits a promise which only it settles runs, and is not stored', async () => {
  const printed = capturePrinted()
  const { cached } = openMemo()
  const { open, opened } = gate()
  const query = async () => {
    open(1)
    return await opened
  }
  expect(await cached.info(query)).toMatchObject({ value: 1, status: 'miss' })
  expect(printed).toEqual([expect.stringContaining('query runs without the cache: it awaits a promise that has not')])
})

test('a Blob on disk and a stream that passes on what it is given are never taken for others', async () => {
  capturePrinted()
  const { cached } = openMemo({ onRefusal: 'run' })
  const file = path.join(tempDir(), 'a')
  for (const text of ['a', 'b']) {
    fs.writeFileSync(file, text)
    expect(await cached((blob) => blob.text(), await fs.openAsBlob(file))).toBe(text)
    expect(await cached((stream) => String(stream.read()), new PassThrough().end(text))).toBe(text)
  }
})

test('what cannot be read is refused, and the function does not run', async () => {
  const { cached } = openMemo()
  const ran = vi.fn()
  const state = { ready: new Promise(() => {}) }
  const helper = () => [state.ready]
  const query = () => helper()
  const child = {
    __proto__: { read: () => 1 },
    read() {
      return super.read()
    },
  }
  expect([await cached(() => child.read()), await cached(child.read.bind(child))]).toEqual([1, 1])
  const named = (name) => import(name)
  const lookUp = (name) => globalThis[name]
  const cases = [
    [() => cached(query), 'query → helper → state.ready is a promise that has not settled.\nAwait it first.'],
    [() => cached(ran, { rows: [state.ready] }), 'args[0].rows[0] is a promise'],
    [() => cached(ran, { refreshKey: state.ready }), 'refreshKey is a promise'],
    [() => cached(ran, [1].values()), 'args[0] is an Array Iterator'],
    [() => cached(ran, (function* () {})()), 'args[0] is a Generator'],
    [() => cached(ran, Readable.from(['a'])), 'args[0] is a Readable'],
    [() => cached(ran, new Request('http://a/', { method: 'POST', body: 'a' })), 'args[0] is a Request'],
    [() => cached(ran, createHash('sha256')), 'args[0] is a Hash'],
    [() => cached(child.read), 'read → super is the parent of an object that it was taken from'],
    [() => cached.with({ track: false })(named, 'a'), 'named → import() is an import by a computed name'],
    [() => cached(lookUp, 'a'), 'lookUp → globalThis is the whole global object'],
  ]
  for (const [call, message] of cases) await expect(call()).rejects.toThrow(message)
  expect(ran).not.toHaveBeenCalled()
})

test('the graph is limited to 10,000 functions and 1,000,000 objects', async () => {
  const { cached } = openMemo()
  const chain = (length) =>
    Array.from({ length }).reduce(
      (next) => () => next,
      () => 0,
    )
  const count = (each) => typeof each
  expect(await cached(count, chain(9000))).toBe('function')
  await expect(cached(count, chain(10_001))).rejects.toThrow(
    /TESTMEMO_TOO_LARGE.*more than 10,000 functions, at .* → next/,
  )
  const many = Array.from({ length: 1_000_001 }, () => ({}))
  await expect(cached(count, many)).rejects.toThrow(
    /TESTMEMO_TOO_LARGE.*more than 1,000,000 objects, at count → args\[0\]/,
  )
})

test('making a key runs no getter, trap, mock or then', async () => {
  const { memoize } = openMemo()
  const ran = []
  const mock = vi.fn(() => 1)
  const config = {
    get url() {
      ran.push('getter')
      return 1
    },
  }
  const traps = new Proxy(
    {},
    {
      get:
        (_, trap) =>
        (...args) => {
          ran.push(trap)
          return Reflect[trap](...args)
        },
    },
  )
  const client = new Proxy({ a: { b: 1 } }, traps)
  const callable = new Proxy(() => 1, traps)
  // oxlint-disable-next-line unicorn/no-thenable
  const builder = { then: () => void ran.push('then') }
  await memoize(() => [mock(), config.url, client.a.b, callable(), builder]).key(
    mock,
    config,
    client,
    callable,
    builder,
    Object.create(client),
  )
  expect(ran).toEqual([])
  expect(mock).not.toHaveBeenCalled()
})

test('any other failure in reading an input costs a warning, and the call runs every time', async () => {
  const printed = capturePrinted()
  const { cached } = openMemo()
  const odd = { [Symbol.for('testmemo.key')]: () => JSON.parse('{') }
  const load = vi.fn(() => 1)
  expect([await cached(load, odd), await cached(load, odd), load.mock.calls.length]).toEqual([1, 1, 2])
  expect(printed).toEqual([expect.stringContaining('its inputs could not be read')])
})

test('captures are read anew at each call', async () => {
  const { cached } = openMemo()
  let n = 1
  const inner = () => n
  const outer = () => inner() + n
  const make = (m) => {
    const leaf = () => m
    const branch = () => leaf() + Number(!branch)
    return { branch, set: (value) => (m = value) }
  }
  const [a, b] = [make(1), make(1)]
  const both = () => [a.branch(), b.branch()]
  expect([await cached(outer), await cached(both)]).toEqual([2, [1, 1]])
  n = 2
  b.set(5)
  expect([await cached(outer), await cached(both)]).toEqual([4, [1, 5]])
})

import fs from 'node:fs'
import path from 'node:path'
import { Readable } from 'node:stream'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { capturePrinted, gate, openMemo, tempDir } from '../../../test-support.ts'

const KINDS = {
  'an async generator': (chunks) => chunks,
  'an iterable': (chunks) => ({ [Symbol.asyncIterator]: () => chunks }),
  'a web stream': (chunks) => ReadableStream.from(chunks),
  'a Node stream': (chunks) => Readable.from(chunks, { highWaterMark: 1 }),
}
const readAll = (stream) => Readable.from(stream).toArray()

describe.each(Object.entries(KINDS))('%s', (kind, wrap) => {
  /** `produce` is out of the key's sight, so that each test can give the second call something else to do. */
  function asking(settings) {
    const { cached } = openMemo(settings)
    return (produce, options) => cached.with({ name: kind, ...options }).info(() => wrap(produce()))
  }
  async function* two() {
    yield 'a'
    yield { at: new Date(5) }
  }

  test('gives its first chunk before the last is made, and replays the same chunks', async () => {
    const [ask, last] = [asking(), gate()]
    const { value } = await ask(async function* () {
      yield 'a'
      await last.opened
      yield { at: new Date(5) }
    })
    const seen = []
    for await (const chunk of value) {
      seen.push(structuredClone(chunk))
      if (chunk !== 'a') chunk.at = 'changed by the reader'
      last.open()
    }
    const again = await ask(expect.unreachable)
    expect([seen, await readAll(again.value)]).toStrictEqual([await readAll(two()), seen])
  })

  test.each([
    ['fails', (stream) => expect(readAll(stream)).rejects.toThrow('cut off')],
    [
      'is cancelled',
      async (stream) => {
        const chunks = stream[Symbol.asyncIterator]()
        await chunks.next()
        await chunks.return()
      },
    ],
    ['is never read', () => {}],
  ])('that %s stores nothing, and holds nobody up', async (how, read) => {
    const ask = asking()
    const { value } = await ask(async function* () {
      yield* two()
      if (how === 'fails') throw new Error('cut off')
    })
    await read(value)
    expect((await ask(two)).status).toBe('miss')
  })

  test('that passes maxEntrySize is delivered whole, and not stored', async () => {
    const [ask, printed] = [asking({ maxEntrySize: '1KB' }), capturePrinted()]
    const long = async function* () {
      for (let i = 0; i < 9; i++) yield 'x'.repeat(200)
    }
    expect(await readAll((await ask(long)).value)).toHaveLength(9)
    expect((await ask(two)).status).toBe('miss')
    expect(printed.join()).toContain('larger than maxEntrySize (1 KB), so its stream was not stored')
  })

  test('that ends after an invalidation does not replace the newer entry', async () => {
    const ask = asking()
    const slow = await ask(two)
    const fresh = async function* () {
      yield 'fresh'
    }
    await readAll((await ask(fresh, { invalidate: true })).value)
    await readAll(slow.value)
    expect(await readAll((await ask(two)).value)).toEqual(['fresh'])
  })
})

test("a file's stream keeps its chunks and its encoding, and depends on the file", async () => {
  const [{ cached }, file] = [openMemo(), path.join(tempDir(), 'a')]
  const open = (file, encoding) => fs.createReadStream(file, { encoding, highWaterMark: 4 })
  const chunksOf = (stream) =>
    new Promise((done) => {
      const chunks = []
      stream.on('data', (chunk) => chunks.push(chunk)).on('end', () => done(chunks))
    })
  for (const text of ['äbcdefghij', 'another text']) {
    fs.writeFileSync(file, text)
    for (const encoding of ['utf8', 'hex', undefined]) {
      const cold = await chunksOf(await cached(open, file, encoding))
      const { value, status } = await cached.info(open, file, encoding)
      expect([status, await chunksOf(value)]).toEqual(['hit', cold])
      expect(cold.map((chunk) => chunk.toString('hex')).join('')).toBe(Buffer.from(text).toString(encoding ?? 'hex'))
    }
  }
})

test("a body's byte stream can be read into the reader's own buffer", async () => {
  const { cached } = openMemo()
  for (const status of ['miss', 'hit']) {
    const info = await cached.info(() => new Blob(['abc']).stream())
    const reader = info.value.getReader({ mode: 'byob' })
    const reads = [await reader.read(new Uint8Array(9)), await reader.read(new Uint8Array(9))]
    expect([info.status, `${reads[0].value}`, reads[1].done]).toEqual([status, '97,98,99', true])
  }
})

test('a generator keeps what it returns, and one that is sent values is not stored', async () => {
  const { cached } = openMemo()
  capturePrinted()
  async function* echo() {
    return yield 'ready'
  }
  const talk = async (sent) => {
    const { value, status } = await cached.info(echo)
    return [status, (await value.next()).value, await value.next(sent)]
  }
  for (const sent of [1, 2]) expect(await talk(sent)).toEqual(['miss', 'ready', { value: sent, done: true }])
  await talk()
  expect(await talk()).toEqual(['hit', 'ready', { value: undefined, done: true }])
  await expect(talk(3)).rejects.toThrow('cannot be sent a value')
})

test('a generator whose input changes before it is read is not stored', async () => {
  const { cached } = openMemo()
  capturePrinted()
  async function* each(list) {
    yield* list
  }
  const list = [1]
  const stream = await cached(each, list)
  list.push(2)
  await readAll(stream)
  expect(await readAll(await cached(each, [1]))).toEqual([1])
})

test("a stream's chunks are redacted", async () => {
  const { cached } = openMemo({ redact: ['STREAM_KEY'] })
  onTestFinished(vi.unstubAllEnvs)
  async function* tell() {
    yield { key: process.env.STREAM_KEY }
  }
  for (const [key, status] of [
    ['the-real-key', 'miss'],
    ['a "dummy"', 'hit'],
  ]) {
    vi.stubEnv('STREAM_KEY', key)
    const info = await cached.info(tell)
    expect([info.status, await readAll(info.value)]).toEqual([status, [{ key }]])
  }
})

test('an iterable page of data is refused, since its chunks are not all of it', async () => {
  const page = () => ({ data: [1], async *[Symbol.asyncIterator]() {} })
  await expect(openMemo().cached(page)).rejects.toThrow('cached.replay')
})

import fs from 'node:fs'
import { expect, test, vi } from 'vitest'
import { api, openMemo } from '../../test-support.ts'
import { parseRunnerSettings } from '../run/main/host.ts'

const echo = (...args) => args
const OUTER = 1

test.each([
  [(cached) => cached('select 1'), /TESTMEMO_NOT_A_FUNCTION {2}cached needs a function, and got "select 1"/],
  [(cached) => cached(Promise.resolve()), /got a Promise.\nPass the function and its arguments, not its result/],
  [
    (cached) => cached(echo, { invalidate: true, tll: 5 }),
    /TESTMEMO_UNKNOWN_OPTION {2}Unknown option "tll".\nDid you mean ttl\?/,
  ],
  [(cached) => cached.with({ refreshkey: 1 }), /Did you mean refreshKey\?/],
  [(cached) => cached.with({ toString: 1 }), /Unknown option "toString"/],
  [(cached) => cached.with('1h'), /The options cannot be "1h"/],
  [(cached) => cached(echo, { invalidate: 'false' }), /invalidate cannot be "false".\nGive true or false/],
  [(cached) => cached.with({ ttl: -1 }), /ttl cannot be -1/],
  [(cached) => cached.with({ maxHits: 1.5 }), /maxHits cannot be 1.5/],
  [(cached) => cached.with({ ttl: '1h' }).with({ lease: '60m' }), /lease \(1h\) must be shorter than ttl \(1h\)/],
  [(cached) => cached.with({ tags: [1] }), /tags cannot be 1/],
  [(cached) => cached.with({ ignore: 'args[' }), /ignore cannot be "args\["/],
  [(cached) => cached.with({ files: () => [undefined] })(echo), /files cannot be undefined/],
  [(cached) => cached.sync(async () => 1), /TESTMEMO_ASYNC_FUNCTION.*\nUse await cached/],
  [(cached) => cached.sync(() => Promise.reject(new Error('unseen'))), /TESTMEMO_ASYNC_FUNCTION/],
  [(cached) => cached.sync(() => new Blob([])), /cannot be read synchronously/],
  [() => api.memoize(undefined), /memoize needs a function/],
  [() => api.registerType({}), /registerType needs a class/],
  [() => api.registerType(class A {}, { encode: String }), /The codec of A/],
  [() => api.createMemo({ maxsize: 1 }), /Unknown setting "maxsize".\nDid you mean maxSize\?/],
  [() => api.createMemo({ name: 'all' }), /name cannot be a project setting/],
  [() => api.createMemo({ store: 'mysql://me:hunter2@db/x?password=hunter2' }), /store cannot be "mysql:\/\/db\/x"/],
  [() => api.createMemo({ store: { get() {} } }), /also has put, delete, list, lock, countHit/],
  [() => parseRunnerSettings({ cacheIf: (value) => value === OUTER }), /uses OUTER from outside itself/],
])('%s', async (act, message) => {
  const { cached, dir } = openMemo()
  await expect(async () => act(cached)).rejects.toThrow(message)
  expect(fs.readdirSync(dir, { recursive: true }).filter((name) => /entries|locks\//.test(name))).toEqual([])
})

test('only a plain last argument with invalidate or refreshKey is options', async () => {
  const { cached } = openMemo()
  expect(await cached(echo, 1, { ttl: 5 })).toEqual([1, { ttl: 5 }])
  expect(await cached(echo, { refreshKey: 1 }, 2)).toEqual([{ refreshKey: 1 }, 2])
  expect(await cached(echo, 1, { refreshKey: undefined, ttl: 5 })).toEqual([1])
  expect(await cached.with({})(echo, { invalidate: true })).toEqual([{ invalidate: true }])
})

test("a function's own error is untouched and never stored, and the old entry survives it", async () => {
  const named = openMemo().cached.with({ name: 'load' })
  const failure = new Error('down')
  const fail = vi.fn(() => Promise.reject(failure))
  for (let i = 0; i < 2; i++) await expect(named(fail)).rejects.toBe(failure)
  expect(fail).toHaveBeenCalledTimes(2)
  await named(() => 'old')
  await expect(named.with({ invalidate: true })(fail)).rejects.toBe(failure)
  expect(await named(() => 'new')).toBe('old')
})

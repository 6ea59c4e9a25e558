import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { capturePrinted, gate, openMemo } from '../../../test-support.ts'

describe.each(['disk', 'memory'])('%s', (store) => {
  test('concurrent calls run once, and each gets its own copy and status', async () => {
    const { cached } = openMemo({ store })
    const load = vi.fn(() => sleep(20, { n: 1 }))
    const all = await Promise.all(Array.from({ length: 50 }, () => cached.info(load)))
    expect(load).toHaveBeenCalledTimes(1)
    expect(all.map(({ status }) => status)).toEqual(['miss', ...Array(49).fill('hit')])
    expect(new Set(all.map(({ value }) => value)).size).toBe(50)
  })

  test('when the holder fails, one waiter runs the function', async () => {
    const named = openMemo({ store }).cached.with({ name: 'load' })
    const load = vi.fn(() => sleep(5, 'second'))
    const all = await Promise.allSettled([
      named(() => sleep(5).then(() => Promise.reject('first'))),
      named(load),
      named(load),
    ])
    expect(all.map((each) => each.reason ?? each.value)).toEqual(['first', 'second', 'second'])
    expect(load).toHaveBeenCalledTimes(1)
  })

  test.each([
    ['invalidate', (memo) => memo.cached.with({ name: 'load', invalidate: true })(() => 'new'), 'new'],
    ['.invalidate()', (memo) => memo.memoize(() => 0, { name: 'load' }).invalidate(), 'later'],
    ['.clear()', (memo) => memo.memoize(() => 0, { name: 'load' }).clear(), 'later'],
    ['clear()', (memo) => memo.clear(), 'later'],
  ])('a computation that began before %s stores nothing', async (_, invalidate, expected) => {
    const printed = capturePrinted()
    const memo = openMemo({ store })
    const named = memo.cached.with({ name: 'load' })
    const { open, opened } = gate()
    const slow = named(() => opened)
    await invalidate(memo)
    open('old')
    expect([await slow, await named(() => 'later')]).toEqual(['old', expected])
    expect(printed).toEqual([])
  })
})

test('recursive calls work, and a call that waits on itself is an error', async () => {
  const { cached, memoize } = openMemo()
  let calls = 0
  const fib = memoize(async (n) => {
    calls++
    return n < 2 ? n : (await Promise.all([fib(n - 1), fib(n - 2)])).reduce((a, b) => a + b)
  })
  expect([await fib(20), calls]).toEqual([6765, 21])
  const ping = async () => cached(pong)
  const pong = async () => sleep(1).then(() => cached(ping))
  await expect(cached(ping)).rejects.toThrow(/TESTMEMO_CYCLE {2}ping waits for its own result: ping → pong → ping/)
  const both = await Promise.allSettled([cached(pong), cached(ping)])
  expect(both.map((each) => each.reason.code)).toEqual(['TESTMEMO_CYCLE', 'TESTMEMO_CYCLE'])
  const again = () => cached.sync(again)
  expect(() => cached.sync(again)).toThrow('TESTMEMO_CYCLE')
})

test('cached.sync does not wait for a call in its own thread', async () => {
  const named = openMemo().cached.with({ name: 'load' })
  const { open, opened } = gate()
  const slow = named(() => opened)
  expect(named.sync(() => 'sync')).toBe('sync')
  open('async')
  expect([await slow, named.sync(() => 'later')]).toEqual(['async', 'async'])
})

test('a long wait says what it waits for', async () => {
  const printed = capturePrinted()
  const named = openMemo().cached.with({ name: 'migrate' })
  const { open, opened } = gate()
  const both = Promise.all([named(() => opened), named(() => 0)])
  await vi.waitFor(
    () => expect(printed).toEqual([expect.stringContaining('migrate: waiting for another call in this process')]),
    20_000,
  )
  open(1)
  expect(await both).toEqual([1, 1])
})

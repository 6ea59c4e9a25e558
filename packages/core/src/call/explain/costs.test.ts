// The clock moves only when a test moves it, so every figure is exact.
import fs from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openMemo } from '../../../test-support.ts'
import * as keys from '../../key/fingerprint.ts'
import { totalsOf } from '../../run/main/summary.ts'
import { Memo } from '../../run/worker/memo.ts'
import { Watcher } from '../../watch/watcher.ts'
import { Cache } from '../entries/cache.ts'

const clock = vi.hoisted(() => ({ ms: 0, epoch: Date.now() }))
vi.mock('../../base/system.ts', async (original) => ({
  ...(await original()),
  stopwatch: () => clock.ms,
  now: () => clock.epoch + clock.ms,
}))

const compute = (ms) => void (clock.ms += ms)
/** Waits that begin together overlap, as long as the shorter is begun first. */
async function wait(ms) {
  const until = clock.ms + ms
  await new Promise(setImmediate)
  clock.ms = Math.max(clock.ms, until)
}

function slowDown(holder, method, ms) {
  const original = holder[method]
  const spy = vi.spyOn(holder, method).mockImplementation(function (...args) {
    compute(ms)
    return original.apply(this, args)
  })
  onTestFinished(() => spy.mockRestore())
}

/** With a name, the clock is no input. `balanceOf` gives the summary's figure for some calls. */
function open() {
  const { cached } = openMemo()
  const report = vi.spyOn(Memo.prototype, 'report')
  onTestFinished(() => report.mockRestore())
  async function balanceOf(calls) {
    report.mockClear()
    await calls()
    return totalsOf(report.mock.calls.flat(), 0).summary.replace(/.*miss(es)?, /, '')
  }
  return { named: (name) => cached.with({ name }), balanceOf }
}

test('watching files is no part of a duration, and counts as spent', async () => {
  const { named, balanceOf } = open()
  slowDown(Watcher.prototype, 'read', 700)
  const ask = () => named('read').info(() => compute(1000) ?? fs.existsSync(import.meta.filename))
  expect(await balanceOf(ask)).toBe('0.0s saved, 0.7s spent')
  expect(await ask()).toMatchObject({ status: 'hit', durationMs: 1000 })
})

test('reading the arguments again is no part of a duration', async () => {
  const { named } = open()
  slowDown(keys, 'fingerprint', 500)
  expect((await named('mutable').info(async () => compute(1000), { id: 1 })).durationMs).toBe(1000)
})

test.each([
  ['misses', false],
  ['hits', true],
])('an outer entry takes as long as with the cache off, where its nested call %s', async (_, isWarm) => {
  const { named, balanceOf } = open()
  const inner = () => named('inner')(compute, 2000)
  if (isWarm) await inner()
  slowDown(Cache.prototype, 'get', 100)
  const outer = () => named('outer').info(() => inner().then(() => compute(1000)))
  const startedAt = clock.ms
  const balance = await balanceOf(outer)
  const gain = ((3000 - (clock.ms - startedAt)) / 1000).toFixed(1)
  expect(balance).toBe(isWarm ? `${gain}s saved` : `0.0s saved, ${gain.slice(1)}s spent`)
  expect(await balanceOf(async () => expect((await outer()).durationMs).toBe(3000))).toBe('2.9s saved')
})

test('a run that bypassed every call has totals, unless the cache is off', () => {
  const events = [{ type: 'call', status: 'bypass', savedMs: 0 }]
  expect(totalsOf(events, 0)).toEqual({
    summary: '0 hits, 0 misses, 0.0s saved, 1 bypassed',
    balance: { amount: '0.0s', word: 'saved' },
  })
  expect([totalsOf(events, 0, true), totalsOf([], 0)]).toEqual([undefined, undefined])
})

const three = (call) => [1000, 2000, 3000].map(call)
test.each([
  [
    'waits in turn',
    6,
    async (named) => {
      for (const ms of three((ms) => ms)) await named('wait')(wait, ms)
    },
  ],
  ['waits side by side', 3, (named) => Promise.all(three((ms) => named('wait')(wait, ms)))],
  ['one wait, asked for three times at once', 1, (named) => Promise.all(three(() => named('wait')(wait, 1000)))],
  [
    'two groups of waits',
    6,
    async (named) => {
      for (const name of ['a', 'b']) await Promise.all(three((ms) => named(name)(wait, ms)))
    },
  ],
  ['computations that are begun together', 6, (named) => Promise.all(three((ms) => named('compute')(compute, ms)))],
  ['one synchronous call, made three times', 3, (named) => three(() => named('compute').sync(compute, 1000))],
])('%s: %i seconds are saved, also from inside another call', async (_, seconds, calls) => {
  const { named, balanceOf } = open()
  await calls(named)
  expect(await balanceOf(() => calls(named))).toBe(`${seconds}.0s saved`)
  expect((await named('outer').info(async () => calls(named))).durationMs).toBe(seconds * 1000)
})

import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { capturePrinted, gate, openMemo } from '../../../test-support.ts'

test('the function starts before cached returns, as a direct call would', async () => {
  const { cached } = openMemo()
  const params = {}
  const calls = [1, 2, 3].map((id) => cached((given) => given.id, Object.assign(params, { id })))
  expect(await Promise.all(calls)).toEqual([1, 2, 3])
})

test('an argument that the caller changes before the function reads it is not stored', async () => {
  const printed = capturePrinted()
  const { cached } = openMemo()
  const late = (given) => sleep(1).then(() => given.id)
  const params = { id: 1 }
  const pending = cached(late, params)
  params.id = 2
  expect([await pending, await cached(late, { id: 1 })]).toEqual([2, 1])
  expect(printed).toEqual([expect.stringContaining('args[0] changed while the call was under way')])
})

test('a function that changes its own arguments runs every time', async () => {
  const printed = capturePrinted()
  const { cached } = openMemo()
  const sort = async (list) => list.sort().concat(await sleep(1, list.push(0)))
  await cached(sort, [2, 1])
  const list = [2, 1]
  expect([(await cached.info(sort, list)).reason, list]).toEqual(['it changes args[0]', [1, 2, 0]])
  expect(printed).toEqual([expect.stringContaining('sort runs every time: it changes args[0].')])
})

test('a captured value that changes while the function runs is not stored', async () => {
  capturePrinted()
  const { cached } = openMemo()
  let tenant = 'a'
  const load = () => sleep(20).then(() => tenant)
  const pending = cached(load)
  await sleep(1)
  tenant = 'b'
  expect(await pending).toBe('b')
  tenant = 'a'
  expect(await cached(load)).toBe('a')
})

test('an argument that changes while the call waits for its turn is not stored', async () => {
  capturePrinted()
  const named = openMemo().cached.with({ name: 'load' })
  const { open, opened } = gate()
  const params = { id: 1 }
  const first = named(() => opened.then(() => Promise.reject(new Error('down'))), params).catch(() => {})
  const second = named((given) => given.id, params)
  await sleep(1)
  params.id = 2
  open()
  await first
  expect([await second, await named((given) => given.id, { id: 1 })]).toEqual([2, 1])
})

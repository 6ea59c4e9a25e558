import { expect, test } from 'vitest'
import { addOrder, revenue } from './app.ts'

test.each([100, 250])('an order of %i cents adds to the seed', async (cents) => {
  expect(await addOrder(cents)).toBe(2)
  expect(await revenue()).toBe(500 + cents)
})

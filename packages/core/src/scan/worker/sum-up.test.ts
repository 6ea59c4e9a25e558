import { expect, test } from 'vitest'
import { withOwnTimes } from './sum-up.ts'

const timesOf = (...spans) => withOwnTimes(spans.map(([from, to]) => ({ from, to }))).map(({ ms }) => ms)

test('time in which spans overlap counts once, for the one that began first', () => {
  expect(timesOf([20, 30], [10, 50], [40, 70], [90, 95])).toEqual([40, 0, 20, 5])
})

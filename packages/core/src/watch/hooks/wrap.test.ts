import { expect, onTestFinished, test } from 'vitest'
import { noticeCalls, withStack } from './wrap.ts'

function kilnNoticedBy(notice) {
  const kiln = {
    heat: 900,
    fire: function (more) {
      return this.heat + more
    },
  }
  noticeCalls(kiln, 'fire', notice)
  return kiln
}

test("a notice that asks for a stack is given its caller's", () => {
  const given = []
  const kiln = kilnNoticedBy(() => withStack((frames) => given.push(frames.map(({ file }) => file))))
  expect(kiln.fire(1)).toBe(901)
  expect(given).toEqual([expect.arrayContaining([import.meta.filename])])
})

test.each([
  ['the notice', () => JSON.parse('{')],
  ['what it does with a stack', () => withStack(() => JSON.parse('{'))],
])('a method works as before when %s throws', (_, notice) => {
  expect(kilnNoticedBy(notice).fire(1)).toBe(901)
})

test('a method works as before where the depth of stacks cannot be set', () => {
  Object.defineProperty(Error, 'stackTraceLimit', { writable: false })
  onTestFinished(() => void Object.defineProperty(Error, 'stackTraceLimit', { writable: true }))
  const { prepareStackTrace } = Error
  expect(kilnNoticedBy(() => withStack(() => {})).fire(1)).toBe(901)
  expect(Error.prepareStackTrace).toBe(prepareStackTrace)
})

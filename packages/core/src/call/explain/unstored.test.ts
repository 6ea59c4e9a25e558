import { Readable } from 'node:stream'
import { expect, onTestFinished, test, vi } from 'vitest'
import { capturePrinted, openMemo } from '../../../test-support.ts'
import { Memo } from '../../run/worker/memo.ts'

function fail() {
  throw new Error('hunter2')
}
async function* chunks(last) {
  yield 1
  yield last()
}
const readAll = async (stream) => Readable.from(await stream).toArray()

const CASES = {
  'it threw': (cached) => cached(fail),
  'cacheIf threw': (cached) => cached.with({ cacheIf: fail })(() => 1),
  'cacheIf refused its result': (cached) => cached.with({ cacheIf: () => false })(() => 1),
  'it returned a Response with status 503': (cached) => cached(() => new Response('hunter2', { status: 503 })),
  'result.close is a function': (cached) => cached(() => ({ close() {} })),
  'result.open is a function': (cached) => cached.with({ onRefusal: 'run' })(() => ({ open() {} })),
  'its signal was aborted': (cached) => cached((controller) => controller.abort(), new AbortController()),
  'args[0] changed while the call was under way': (cached) => {
    const given = { word: 'a' }
    const result = cached(async (each) => (await each).word, given)
    given.word = 'hunter2'
    return result
  },
  'its stream failed': (cached) => readAll(cached(() => chunks(fail))),
  'its stream was not read to its end': async (cached) => (await cached(() => chunks(Number))).return(),
}

async function reasonsFor(call) {
  capturePrinted()
  const report = vi.spyOn(Memo.prototype, 'report')
  onTestFinished(() => report.mockRestore())
  await call(openMemo().cached).catch(() => {})
  return report.mock.calls.flatMap(([{ type, account }]) => (type === 'unstored' ? account.reason : []))
}

test.each(Object.entries(CASES))('a call that leaves no entry says once: %s', async (reason, call) => {
  expect(await reasonsFor(call)).toEqual([reason])
})

test('a result and a stream that are stored say nothing', async () => {
  expect(await reasonsFor((cached) => cached(() => 1).then(() => readAll(cached(() => chunks(Number)))))).toEqual([])
})

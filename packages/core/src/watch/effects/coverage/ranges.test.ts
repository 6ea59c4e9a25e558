// V8 itself is the oracle: the sum of a take after each call must be what one take after all of them gives.
import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { randomFunction, seeded } from '../../../../../../test/support/random-code.ts'
import { outlineOf } from '../../../key/syntax/outline.ts'
import { addStep, rangesOf, stepsOf } from './ranges.ts'

// In a process of its own, since starting precise coverage changes the whole isolate.
const MEASURE = `const session = new (require('inspector').Session)()
  session.connect()
  const post = (method, params) => { let answer; session.post(method, params, (_, result) => (answer = result)); return answer }
  post('Profiler.enable')
  post('Profiler.startPreciseCoverage', { callCount: true, detailed: true })
  const take = (url) => post('Profiler.takePreciseCoverage').result.find((each) => each.url === url).functions.find((each) => each.functionName === 'f').ranges
  async function measure({ source, calls }, i) {
    const [a, b] = ['a', 'b'].map((name) => require('vm').runInThisContext(source + '// ' + name + i, name + i))
    const apart = []
    for (const n of calls) apart.push((await a(n), take('a' + i)))
    for (const n of calls) await b(n)
    return { apart, together: take('b' + i) }
  }
  (async () => {
    const results = []
    for (const [i, each] of JSON.parse(require('fs').readFileSync(0)).entries()) results.push(await measure(each, i))
    process.stdout.write(JSON.stringify(results))
  })()`

test('the sum of several takes has the ranges of one', () => {
  const cases = Array.from({ length: 150 }, (_, seed) => {
    const random = seeded(seed)
    const source = `(${randomFunction(random, 'f', { isAsync: seed % 2 === 0 })})`
    return { source, calls: random.times(2 + random.below(4), () => random.below(9)) }
  })
  const output = execFileSync(process.execPath, ['-e', MEASURE], { input: JSON.stringify(cases), maxBuffer: 1 << 28 })
  const differing = JSON.parse(output).flatMap(({ apart, together }, i) => {
    const sum = new Map()
    for (const [at, by] of apart.flatMap((ranges) => [...stepsOf(ranges)])) addStep(sum, at, by)
    const { source } = cases[i]
    const ranges = rangesOf(sum, [together[0].startOffset, together[0].endOffset], outlineOf(`${source}()`).branches)
    const show = (all) =>
      all.map(({ startOffset, endOffset, count }) => `${count}× ${startOffset} ${source.slice(startOffset, endOffset)}`)
    const [ours, v8s] = [show(ranges), show(together)]
    const only = (a, b) => a.filter((each) => !b.includes(each))
    return `${ours}` === `${v8s}` ? [] : [{ seed: i, ours: only(ours, v8s), v8s: only(v8s, ours) }]
  })
  expect(differing).toEqual([])
})

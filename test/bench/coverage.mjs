// Warm suites under coverage.
import { makeRows } from './data.mjs'
import { row } from './measure.mjs'
import { createSuite, interleave } from './suites.mjs'

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7)
const TITLES = { vitest: 'Vitest', jest: 'Jest' }

const moduleFor = (runner) => `${makeRows}
  async function query(table, limit) {
    const rows = makeRows(8).map((row) => ({ ...row, table }))
    return limit > 8 ? [] : rows
  }
  ${runner === 'jest' ? 'module.exports =' : 'export'} { query }`

const fileOf =
  (resultOf, importsTestmemo = true) =>
  (i, bring) =>
    [
      importsTestmemo ? bring('{ cached }', 'testmemo') : '',
      bring('{ query }', './query.js'),
      ...Array.from(
        { length: 10 },
        (_, n) => `test('${n}', async () => { expect(await ${resultOf(10 * i + n)}).toHaveLength(8) })`,
      ),
    ].join('\n')

const constant = () => 'Array(8)'

function* coveredSuites(runner, provider) {
  const args =
    runner === 'jest'
      ? ['--coverage', `--coverageProvider=${provider}`]
      : ['--coverage.enabled', `--coverage.provider=${provider}`, '--coverage.include=query.js']
  const how = { args, files: { 'query.js': moduleFor(runner) } }
  const suites = {
    constants: createSuite(runner, true, fileOf(constant), undefined, how),
    testmemo: createSuite(
      runner,
      true,
      fileOf((n) => `cached(query, ${n}, 8)`),
      '200 hits, 0 misses',
      how,
    ),
    bare: createSuite(runner, false, fileOf(constant, false), undefined, how),
  }
  const { constants, testmemo, bare } = interleave(suites, ROUNDS)
  const work = `A warm suite of 20 files with 10 hits each, ${TITLES[runner]} with ${provider} coverage`
  yield row(work, { testmemo, 'its calls replaced by constants': constants }, 1.15)
  yield row(work, { testmemo, 'constants, and no testmemo at all': bare })
}

export function* coverage() {
  const chosen = process.env.BENCH_PROVIDERS?.split(',') ?? ['vitest v8', 'vitest istanbul', 'jest babel', 'jest v8']
  for (const each of chosen.filter(Boolean)) yield* coveredSuites(...each.split(' '))
}

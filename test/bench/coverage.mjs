// Warm suites under coverage, and hits without it beside those of the last release that kept no counts.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { makeRows } from './data.mjs'
import { median, REPO, row } from './measure.mjs'
import { buildRelease, createProject } from './project.mjs'
import { createSuite, interleave } from './suites.mjs'

const RELEASE = '87fd0dd'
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

/** Returns what gives the median time of a hit, in a new process of the runner. */
function hitTimer(runner, build) {
  const source = `const { cached } = ${runner === 'jest' ? "require('testmemo')" : "await import('testmemo')"}
    ${makeRows}
    test('t', async () => {
      await cached(makeRows, 8)
      const times = []
      for (let i = 0; i < 5000; i++) {
        const startedAt = performance.now()
        const { status } = await cached.info(makeRows, 8)
        times.push(status === 'hit' ? performance.now() - startedAt : NaN)
      }
      process.getBuiltinModule('fs').writeFileSync('times.json', JSON.stringify(times))
    }, 60_000)`
  const { dir } = createProject({ 'package.json': '{}', 'a.test.js': source }, build)
  const args =
    runner === 'jest' ? ['node_modules/jest/bin/jest.js'] : ['node_modules/vitest/vitest.mjs', 'run', '--globals']
  return () => {
    execFileSync(process.execPath, args, { cwd: dir, stdio: 'ignore' })
    const times = JSON.parse(fs.readFileSync(path.join(dir, 'times.json')))
    assert.ok(!times.includes(null))
    return median(times)
  }
}

export function* coverage() {
  const chosen = process.env.BENCH_PROVIDERS?.split(',') ?? ['vitest v8', 'vitest istanbul', 'jest babel', 'jest v8']
  for (const each of chosen.filter(Boolean)) yield* coveredSuites(...each.split(' '))
  const release = buildRelease(RELEASE)
  for (const runner of Object.keys(TITLES)) {
    const times = interleave({ [RELEASE]: hitTimer(runner, release), testmemo: hitTimer(runner, REPO) }, ROUNDS)
    yield row(`A hit of 8 rows without coverage, in ${TITLES[runner]}`, times, 1)
  }
}

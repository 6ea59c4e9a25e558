import fs from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { mustHit, mustMiss } from '../fixtures/identity-cases.ts'
import { stateMustHit, stateMustMiss } from '../fixtures/state-cases.ts'
import { buildCases, casesFor, expectCase, setupsOf, TRANSFORMS } from '../support/identity.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { bothRunners, isAll, isMatrix, onEveryNode } from '../support/runners.ts'
import { freePort } from '../support/servers.ts'

const setups = setupsOf(bothRunners, Object.keys(TRANSFORMS).slice(0, isMatrix ? undefined : isAll ? 3 : 1))

/** Other ways to run the same tests, none of which may change a key. */
const VARIATIONS = {
  vitest: {
    'V8 coverage': [
      '--coverage.enabled',
      '--coverage.provider=v8',
      '--coverage.include=cases/**/*.ts',
      '--coverage.reporter=json-summary',
    ],
    'Istanbul coverage': [
      '--coverage.enabled',
      '--coverage.provider=istanbul',
      '--coverage.include=cases/**/*.ts',
      '--coverage.reporter=json-summary',
    ],
    'another order, on threads': ['--sequence.shuffle.tests', '--sequence.seed=7', '--pool=threads', '--maxWorkers=1'],
    'a filter, on vmThreads': ['all.test', '-t', 'client|helper|mock', '--pool=vmThreads'],
  },
  jest: {
    'Istanbul coverage, in another order': [
      '--coverage',
      '--coverageReporters=json-summary',
      '--randomize',
      '--seed=7',
    ],
    'V8 coverage, with a filter, in band': [
      '--coverage',
      '--coverageProvider=v8',
      '--coverageReporters=json-summary',
      '-t',
      'client|helper|mock|statement',
      '-i',
    ],
  },
}

/** These have an effect on their arguments. Only an entry with the same key can say so. */
const RUNS_EVERY_TIME = {
  "an arrow field's instance, as an argument": 'it changes args[0]',
  "a spy on a library's instance": 'it calls the mock args[0].query',
}

describe.each(setups)('$title', (setup) => {
  const cases = casesFor(setup.runner, mustMiss, mustHit, stateMustMiss, stateMustHit)
  const variations = isAll ? VARIATIONS[setup.runner.kind] : {}
  const seen = {}

  beforeAll(async () => {
    const { project, change, run } = buildCases(setup, cases)
    const env = { CLOSED_PORT: `${await freePort()}` }
    seen.cold = await run('0', [], env)
    for (const [name, args] of Object.entries(variations)) {
      // The entries have no counts. Only a frozen run serves those under coverage, and it too needs the same key.
      seen[name] = await run('0', args, name.includes('coverage') ? { ...env, TESTMEMO: 'frozen' } : env)
    }
    if (isAll) seen.coverage = JSON.parse(fs.readFileSync(project.at('coverage/coverage-summary.json'), 'utf8')).total
    change()
    seen.changed = await run('1', [], env)
    seen.truth = await run('1', [], { ...env, TESTMEMO: 'off' })
  }, 300_000)

  test.each(cases)('$name: $says', (each) => expectCase(each, seen))

  test.each(Object.keys(variations))('every call hits with %s', (variation) => {
    const calls = Object.values(seen[variation])
    expect(calls.length).toBeGreaterThan(10)
    expect(calls.filter(({ name, says }) => says !== 'hit' && says !== RUNS_EVERY_TIME[name])).toEqual([])
    expect(seen.coverage.functions.total).toBeGreaterThan(100)
  })
})

test.each(onEveryNode)('$id: a neighbouring variable that has no value yet does not stop a hit', async (runner) => {
  const source = `${PRELUDE} test('t', async () => {
    const early = 1
    note((await cached.info(() => early)).status)
    const late = 2
    expect(() => late).not.toThrow()
  })`
  const project = createProject({ 'a.test.js': source }, { runner })
  expect([(await project.run()).notes, (await project.run()).notes]).toEqual([['miss'], ['hit']])
})

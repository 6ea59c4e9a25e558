// Many random suites and the project's own stories, compared with the same suites under --no-memo.
import { describe, expect, test } from 'vitest'
import { mustHit, mustMiss } from '../fixtures/identity-cases.ts'
import { compareWithNoMemo, withProviders } from '../support/differential.ts'
import { buildCases, casesFor, setupsOf } from '../support/identity.ts'
import { createProject } from '../support/project.ts'
import { randomSuite } from '../support/random-suites.ts'
import { bothRunners, isMatrix } from '../support/runners.ts'
import { freePort } from '../support/servers.ts'

const FILES = isMatrix ? 100 : 25
const FIRST_SEED = Number(process.env.E2E_SEED ?? 0)

describe.each(withProviders(bothRunners).map((how, i) => ({ ...how, i })))('$id', ({ i, ...how }) => {
  test(`${FILES} random test files`, async () => {
    const seeds = Array.from({ length: FILES }, (_, n) => FIRST_SEED + 100 * i + n)
    const { files, edits } = randomSuite(seeds, how.runner, { together: 20 })
    const { differences, warm } = await compareWithNoMemo(createProject(files, how), how, [edits[(i + FIRST_SEED) % 2]])
    expect(differences).toEqual([])
    expect(warm.hits).toBeGreaterThan(FILES)
  })
})

const providers = withProviders(bothRunners).filter(({ id }) => isMatrix || /^vitest.*v8/.test(id))

test.each(providers)('$id: the stories of what is in a key', async (how) => {
  const [setup] = setupsOf([how.runner], ['babel-jest'])
  // A key method is the user's code, and only the cache calls it.
  const cases = casesFor(how.runner, mustMiss, mustHit).filter(({ main }) => !main.includes('testmemo.key'))
  const { project, change } = buildCases(setup, cases)
  const env = { CLOSED_PORT: `${await freePort()}`, AFTER: '0' }
  const edit = { name: 'edited', change, env: { AFTER: '1' } }
  const { differences, warm } = await compareWithNoMemo(
    project,
    { ...how, env, include: 'cases/**/*.ts', isExact: false },
    [edit],
  )
  expect(differences).toEqual([])
  expect(warm.hits).toBeGreaterThan(50)
})

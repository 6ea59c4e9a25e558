// The caches in fixtures/sample-cache/identity were recorded by commit 14f8cee, over the identity table as it was then.
// To record with a release: E2E_RECORD=1 E2E_TARBALL=<its tarball> npx vitest run released-keys
import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { expect, test } from 'vitest'
import { mustHit, mustMiss } from '../fixtures/identity-cases.ts'
import { releasedClients } from '../fixtures/released-clients.ts'
import { buildCases, casesFor, setupsOf } from '../support/identity.ts'
import { isAll, REPO, toRunner } from '../support/runners.ts'

const setups = setupsOf(['vitest4', 'jest30'].map(toRunner), [
  'babel-jest',
  ...(isAll ? ['ts-jest, down-levelled'] : []),
])

test.each(setups)('the cache that release 0.1 recorded in $title hits, frozen', async (setup) => {
  const cases = casesFor(setup.runner, mustMiss, mustHit, releasedClients)
  const { project, run } = buildCases(setup, cases)
  const archive = path.join(REPO, 'test/fixtures/sample-cache/identity', `${setup.title.replace(/\W+/g, '-')}.tar.gz`)
  if (process.env.E2E_RECORD) {
    await run('0', [], { CLOSED_PORT: '1' })
    // Notes name files by their way from the project, which is another on each machine.
    const entries = project.entries(project.at('.cache')).map((file) => path.relative(project.dir, file))
    execFileSync('tar', ['-czf', archive, '--owner=0', '--group=0', '--numeric-owner', ...entries], {
      cwd: project.dir,
    })
    project.write({ '.cache': null })
  }
  execFileSync('tar', ['-xzf', archive], { cwd: project.dir })
  const said = Object.values(await run('0', [], { CLOSED_PORT: '1', TESTMEMO: 'frozen' }))
  expect(said.filter(({ says }) => says !== 'hit')).toEqual([])
  expect(said).toHaveLength(cases.length)
})

import { expect, test } from 'vitest'
import { cleanEnv, start } from '../support/process.ts'
import { REPO, runners } from '../support/runners.ts'

test('70 kills give no wrong value, no hang and no damaged entry, and check is clean after --fix', async () => {
  const { stdout, stderr, code } = await start(runners[0].node, ['test/stress/run.mjs', '--kills', '70'], {
    cwd: REPO,
    env: cleanEnv(),
  }).done
  const figures = JSON.parse(stdout)
  expect({ ...figures, stderr, code }).toMatchObject({
    kills: 70,
    wrongValues: 0,
    hangs: 0,
    damagedEntries: 0,
    problemsAfterFix: 0,
    stderr: '',
    code: 0,
  })
  expect(Object.values(figures.killedAt).sort()).toEqual([35, 5, 5, 5, 5, 5, 5, 5])
  expect(figures.reads).toBeGreaterThan(70)
  expect(figures.leftoversFixed).toBeGreaterThan(0)
})

// Random suites, compared with the same suites under --no-memo. test/long/differential.test.ts has many more.
import { expect, test } from 'vitest'
import { compareWithNoMemo, withProviders } from '../support/differential.ts'
import { createProject } from '../support/project.ts'
import { suiteOfEveryKind } from '../support/random-suites.ts'
import { wideRunners } from '../support/runners.ts'

test.each(withProviders(wideRunners))(
  '$id: a suite of every kind of test keeps its verdicts and counts',
  async (how) => {
    const { files, edits } = suiteOfEveryKind(how.runner)
    const { differences, warm, oracle } = await compareWithNoMemo(createProject(files, how), how, edits.slice(0, 1))
    expect(differences).toEqual([])
    expect(warm.hits).toBeGreaterThan(12)
    expect([...oracle.facts.values()].flat()).toEqual(expect.arrayContaining(['"passed"', '"failed"']))
  },
)

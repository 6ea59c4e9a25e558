import { describe, expect, test } from 'vitest'
import { createProject } from '../support/project.ts'
import { runners } from '../support/runners.ts'

describe.each(runners)('$id', (runner) => {
  const command = runner.kind === 'vitest' ? ['scan', 'vitest', 'run'] : ['scan', 'jest']

  test('a cheap suite has nothing worth caching, and one that fails keeps its exit code', async () => {
    const project = createProject(
      {
        'a.test.js': `test('passes', () => expect(process.execArgv.join()).not.toContain('scan'))`,
        'b.test.js': `test('fails', () => expect(1).toBe(2))`,
      },
      { runner, plugin: false },
    )
    const { code, output } = await project.testmemo(...command, { fails: true })
    expect(code).toBe(1)
    expect(output).toMatch(/1 failed[ ,|]+1 passed/)
    expect(output).toMatch(/^testmemo scan {3}2 files, .* in tests and hooks\n\n {2}There is nothing worth caching\.$/m)
  })

  test('bad usage is refused before anything runs', async () => {
    const project = createProject({}, { runner, plugin: false })
    const refusals = {
      'Did you mean vitest?': ['scan', 'vitets'],
      'scan needs a runner.': ['scan'],
      'so it takes no --watch.': [...command, '--watch'],
      'so it takes no --frozen-memo.': [...command, '--frozen-memo'],
    }
    for (const [text, args] of Object.entries(refusals)) {
      const { code, stderr } = await project.testmemo(...args, { fails: true })
      expect([code, stderr]).toEqual([2, expect.stringContaining(text)])
    }
  })
})

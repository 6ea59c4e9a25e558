import { describe, expect, test } from 'vitest'
import { SCAN_NOTE } from '../../packages/core/src/scan/result.ts'
import { configFor, createProject } from '../support/project.ts'
import { notesOf } from '../support/report.ts'
import { runners } from '../support/runners.ts'

describe.each(runners)('$id', (runner) => {
  const command = runner.kind === 'vitest' ? ['scan', 'vitest', 'run'] : ['scan', 'jest']

  test('a cheap suite has nothing worth caching, and one that fails or breaks its config keeps its result', async () => {
    const [config] = Object.keys(configFor(runner))
    const project = createProject(
      {
        'a.test.js': `test('passes', () => expect(process.execArgv.join()).not.toContain('scan'))`,
        'b.test.js': `import fs from 'node:fs'
          test('fails', () => { fs.writeFileSync('${config}', 'throw new Error("broken")'); expect(1).toBe(2) })`,
      },
      { runner, settings: `{ dir: 'cache' }` },
    )
    const { code, output } = await project.testmemo(...command, { fails: true })
    expect(code).toBe(1)
    expect(output).toMatch(/1 failed[ ,|]+1 passed/)
    expect(output).toMatch(/^testmemo scan {3}2 files, .* in tests and hooks\n\n {2}There is nothing worth caching\.$/m)
    expect(notesOf(project.at('cache')).read('last-run', SCAN_NOTE)).toMatchObject({ files: 2, exitCode: 1 })
  })

  test('bad usage is refused before anything runs', async () => {
    const project = createProject({}, { runner, plugin: false })
    const env = { TESTMEMO_STORE: 'dsik' }
    const refusals = {
      'Did you mean vitest?': ['scan', 'vitets'],
      'scan needs a runner.': ['scan'],
      'so it takes no --watch.': [...command, '--watch'],
      'so it takes no --frozen-memo.': [...command, '--frozen-memo'],
      'TESTMEMO_STORE cannot be "dsik".\nGive \'disk\'': command,
    }
    for (const [text, args] of Object.entries(refusals)) {
      const { code, stderr, output } = await project.testmemo(...args, { fails: true, env })
      expect([code, stderr]).toEqual([2, expect.stringContaining(text)])
      expect(output).not.toContain('running the suite')
    }
  })
})

// The summary's figure is checked against the tests' own clocks, which take in the same stalls of the machine.
import { describe, expect, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { runners } from '../support/runners.ts'

describe.each(runners)('$id', (runner) => {
  test('a suite of cheap calls reports a loss, names the call once, and stats says the same', async () => {
    const source = `${PRELUDE} const rows = Array.from({ length: 20_000 }, (_, id) => ({ id }))
      const count = (all) => all.length
      test('t', async () => { for (let i = 0; i < 20; i++) await cached(count, rows) }, 60_000)`
    const project = createProject({ 'a.test.js': source, 'b.test.js': source }, { runner })
    await project.run()
    const { output } = await project.run()
    expect(output).toMatch(/^testmemo {2}40 hits, 0 misses, \d+\.\ds lost$/m)
    expect(
      output.match(/\w\.test\.js:3 count costs more than it saves: .* lost in 40 hits\. .*cached\.replay.*name/g),
    ).toHaveLength(1)
    expect((await project.testmemo('stats')).stdout).toMatch(/^count .* -\d[^]* lost$/m)
  })

  test('a suite of slow calls reports a gain within 15% of the measured difference', async () => {
    const source = `${PRELUDE} const slow = async (n) => { await sleep(700); return n }
      test('t', async () => {
        const startedAt = performance.now()
        for (let n = 0; n < 6; n++) await cached(slow, n)
        note(performance.now() - startedAt)
      }, 60_000)`
    const project = createProject({ 'a.test.js': source }, { runner })
    const [direct, , warm] = [await project.run('--no-memo'), await project.run(), await project.run()]
    const reported = 1000 * /6 hits, 0 misses, ([\d.]+)s saved$/m.exec(warm.output)[1]
    expect(Math.abs(reported / (direct.notes[0] - warm.notes[0]) - 1)).toBeLessThan(0.15)
    expect(warm.output).not.toContain('costs more')
  })
})

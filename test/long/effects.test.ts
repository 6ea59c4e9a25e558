import { execFileSync } from 'node:child_process'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { effectCases } from '../fixtures/effect-cases.ts'
import { compareWithNoMemo, observe } from '../support/differential.ts'
import { rewriteEffects } from '../support/entries.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { everyRunner } from '../support/runners.ts'
import { startApi } from '../support/servers.ts'

const sourceOf = ({ name, top = '', context = '', body }) => `${PRELUDE} ${top}
  async function callWith(options, ...args) {
    const { value, status, reason } = await cached.with(options).info(...args)
    note([${JSON.stringify(name)}, reason ?? status])
    return value
  }
  const call = (...args) => callWith({}, ...args)
  test(${JSON.stringify(name)}, async (${context}) => { ${body} })`

test('an entry with no record of effects runs once more, where its call may assert or call back', async () => {
  const source = `${PRELUDE} const seen = []
    test('t', async () => {
      const calls = [[() => { expect(1).toBe(1) }], [(on) => void on, (n) => { seen.push(n) }], [(by) => by(1), (n) => n * 2], [(row) => row.id, { id: 1 }]]
      for (const call of calls) note((await cached.info(...call)).status)
    })`
  const project = createProject({ 'a.test.js': source })
  await project.run()
  rewriteEffects(project, () => undefined)
  expect((await project.run('--frozen-memo')).notes).toEqual(['hit', 'hit', 'hit', 'hit'])
  expect((await project.run()).notes).toEqual(['miss', 'miss', 'hit', 'hit'])
  expect((await project.run()).notes).toEqual(['hit', 'hit', 'hit', 'hit'])
})

describe.each(everyRunner)('$id', (runner) => {
  const cases = Object.entries(effectCases)
    .map(([name, each], i) => ({ ...each, name, file: `case${i}.js` }))
    .filter(({ only = runner.kind }) => runner.name.startsWith(only))
  let api, seen, frozen

  beforeAll(async () => {
    api = await startApi()
    const files = Object.fromEntries(cases.map((each) => [each.file, sourceOf(each)]))
    const all = cases.map(({ file }) => `import './${file}'`).join('\n')
    const project = createProject({ ...files, 'all.test.js': all }, { runner })
    const how = { runner, env: { API: api.url } }
    seen = await compareWithNoMemo(project, how)
    frozen = await observe(project, { runner, env: { API: api.url, TESTMEMO: 'frozen,explain' } })
  })
  afterAll(() => api.stop())

  test('each verdict is the one without the cache', () => expect(seen.differences).toEqual([]))

  test.each(cases)('$name', ({ name, file, warm, warns, fails, breaksFrozen }) => {
    const verdictIn = ({ facts }) => JSON.parse(facts.get(`all.test.js > ${name}`))
    const saidIn = ({ notes }) => notes.filter(([each]) => each === name).map(([, said]) => said)
    const warningsIn = ({ output }) => output.split('\n').filter((line) => line.includes(`warning: ${file}:`))
    expect(verdictIn(seen.oracle)).toBe(fails ? 'failed' : 'passed')
    expect(saidIn(seen.warm)).toEqual(warm.map((each) => (each.test ? expect.stringMatching(each) : each)))
    expect(warningsIn(seen.warm)).toEqual(warns ? [expect.stringContaining(warns)] : [])
    if (fails) return
    // As before these rules, a frozen run is served, and passes unless its test looks for the effect.
    expect(saidIn(frozen)).toEqual(warm.map(() => 'hit'))
    expect(verdictIn(frozen)).toBe(breaksFrozen ? 'failed' : 'passed')
    if (warns?.startsWith('runs')) expect(warningsIn(frozen)[0]).toContain('was served only because the run is frozen')
  })

  test('a failing test is told its hits, and the command that it is given passes', async () => {
    const name = `costs $5 (or "more") \u001b[31m; it's 100%`
    const source = `${PRELUDE} const load = () => read('rate.txt')
      const setUp = () => 1
      beforeAll(() => cached(setUp))
      describe('a shop', () => {
        test.concurrent(${JSON.stringify(name)}, async () => { await sleep(30); note('ran'); expect(await cached(load)).toBe(read('rate.txt')) })
        test.concurrent('its neighbour', async () => { note('neighbour'); await cached(function other() { return 2 }); await sleep(90) })
      })`
    const files = {
      'odd name.test.js': source,
      'b.test.js': "test('alone', () => expect(1).toBe(process.env.B ?? 1))",
      'rate.txt': '1',
    }
    const project = createProject(files, { runner, settings: "{ ignore: 'file rate.txt' }" })
    expect((await project.run()).output).not.toContain('failed after')
    project.write({ 'rate.txt': '2' })
    const { output } = await project.run({ fails: true, env: { B: '2' } })
    const [note, advice, ...more] = output.match(/^testmemo .*(failed after|without the cache).*$/gm)
    expect(note.replace(/[\d.]+m?s old/g, 'N old')).toBe(
      `testmemo  odd name.test.js > a shop ${name.replace('\u001b', '\\u001b')} failed after 2 hits: load (N old), setUp (N old)`,
    )
    expect(more).toEqual([])
    const words = execFileSync('sh', ['-c', `printf '%s\\0' ${advice.split('npx testmemo ')[1]}`], { encoding: 'utf8' })
    expect((await project.testmemo(...words.split('\0').slice(0, -1))).notes).toEqual(['ran'])
  })

  // Jest 29 does not run a concurrent test again.
  test.skipIf(runner.name === 'jest29')(
    "a concurrent test's retry runs its calls again, and its neighbour's hit",
    async () => {
      const [retry, option] =
        runner.kind === 'jest' ? ['jest.retryTimes(2, { retryImmediately: true })', ''] : ['', '{ retry: 2 },']
      const source = `${PRELUDE} import { tick } from 'probe'; ${retry}
      test.concurrent('flaky', ${option} async () => {
        await sleep(20)
        const { value, status } = await cached.info(async () => { await sleep(40); return tick('asked') })
        note(status)
        expect(value).toBeGreaterThan(1)
      })
      test.concurrent('neighbour', async () => { for (let i = 0; i < 30; i++) await sleep(10, note((await cached.info(() => 1)).reason && 'other')) })`
      const project = createProject({ 'a.test.js': source }, { runner })
      expect((await project.run()).notes.filter(Boolean)).toEqual(['other', 'miss', 'miss'])
      expect((await project.run()).notes.filter(Boolean)).toEqual(['hit'])
    },
  )
})

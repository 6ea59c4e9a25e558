// Each option across separate runs, with the explanation that it gives.
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { createProject, filesUnder, PRELUDE } from '../support/project.ts'
import { runners } from '../support/runners.ts'

// The options, as code in which RUN is 0, 1, 2; and what each of three runs says.
const FIRST = 'no earlier entry'
const OPTIONS = {
  ttl: ["{ ttl: RUN === 0 ? 1 : '1H' }", [FIRST, /^expired .* ago$/, 'hit']],
  'ttl is fixed by the writer': ["{ ttl: RUN === 0 ? '2 days' : 1 }", [FIRST, 'hit', 'hit']],
  maxAge: ["{ ttl: '1d', maxAge: RUN === 1 ? 1 : ' 1h ' }", [FIRST, /old, past maxAge 1ms$/, 'hit']],
  lease: ["{ ttl: '1d', lease: RUN === 1 ? 1 : '1h' }", [FIRST, /^lease ended .* ago$/, 'hit']],
  maxHits: ['{ maxHits: 1 }', [FIRST, 'hit', 'maxHits 1 used up']],
  'lease and maxHits': ['{ lease: 1, maxHits: RUN === 2 ? 0 : 5 }', [FIRST, /^lease ended/, 'maxHits 0 used up']],
  bypass: ['{ bypass: RUN !== 1 }', ['bypass is set', FIRST, 'bypass is set']],
  cacheIf: ['{ cacheIf: (value) => value === 1 && RUN > 0 }', [FIRST, FIRST, 'hit']],
  version: ['{ version: { schema: Math.min(RUN, 1) } }', [FIRST, 'version.schema changed', 'hit']],
  key: ['{ key: () => Math.min(RUN, 1) }', [FIRST, 'key changed', 'hit']],
  name: ["{ name: RUN === 2 ? 'other' : 'one' }", [FIRST, 'hit', FIRST]],
  files: ["{ files: () => ['data/*.csv'] }", [FIRST, 'hit', 'file data/a.csv changed']],
  plain: ['{ plain: RUN > 0 }', [FIRST, 'plain changed', 'hit']],
  tags: ["{ tags: ['a', 'b' + RUN] }", [FIRST, 'hit', 'hit']],
}

describe.each(runners)('$id', (runner) => {
  test('each option, over three runs', async () => {
    const tests = Object.values(OPTIONS).map(
      ([options], i) =>
        `test('${i}', async () => { note((await cached.with(${options}).info(function option${i}() { return 1 })).reason ?? 'hit') })`,
    )
    const project = createProject(
      { 'a.test.js': `${PRELUDE} const RUN = Number(process.env.RUN)\n${tests.join('\n')}`, 'data/a.csv': 'a' },
      { runner },
    )
    for (const run of [0, 1, 2]) {
      project.write({ 'data/a.csv': run === 2 ? 'b' : 'a' })
      const { notes } = await project.run({ env: { RUN: `${run}` } })
      const said = Object.fromEntries(Object.keys(OPTIONS).map((name, i) => [name, notes[i]]))
      const expected = Object.entries(OPTIONS).map(([name, [, all]]) => [
        name,
        all[run] instanceof RegExp ? expect.stringMatching(all[run]) : all[run],
      ])
      expect(said).toEqual(Object.fromEntries(expected))
    }
  })

  test('eviction removes the least recently used at the end of a run, and never what the run used', async () => {
    const source = `${PRELUDE} test('t', async () => { for (const n of process.env.ASK) note(n + (await cached.info(() => Buffer.alloc(10_000), n)).status) })`
    for (const [settings, limit] of [
      ['{ maxEntries: 3 }', 'maxEntries (3)'],
      ["{ maxSize: '35KB' }", 'maxSize (35 KB)'],
    ]) {
      const project = createProject({ 'a.test.js': source }, { runner, settings })
      const ask = (ASK) => project.runDirectly({ env: { ASK } })
      await ask('abca')
      expect((await ask('d')).output).not.toContain('warning')
      const { notes, output } = await ask('acdb')
      expect(notes).toEqual(['ahit', 'chit', 'dhit', 'bmiss'])
      expect(output).toMatch(/warning: This run used 4 entries/)
      expect([output.includes(limit), project.entries().length]).toEqual([true, 4])
    }
  })

  test('no input reaches any file, and with a secret no value, name or tag does', async () => {
    const source = `${PRELUDE} import fs from 'node:fs'
      const token = 'CANARY_captured' + process.env.N
      const helperHush = (given) => [token, process.env.API_KEY, given].length
      const reportHush = (given) => 'RESULT_' + helperHush(given)
      test('t', async () => {
        const options = { tags: ['tagHush'], refreshKey: 'CANARY_refresh', version: 'CANARY_version', maxHits: 5 }
        for (const _ of [1, 2]) note((await cached.with(options).info(reportHush, { id: 'CANARY_argument' + process.env.N, CANARY_key: 1 })).status)
        // The run's temporary files are gone by the time it ends.
        fs.cpSync(JSON.parse(process.env.TESTMEMO_RUN).folder, 'copy-of-temp', { recursive: true })
      })`
    const project = createProject({ 'a.test.js': source }, { runner })
    const run = async (TESTMEMO_SECRET, N = '1') =>
      (await project.run('--explain-memo', { env: { TESTMEMO_SECRET, N, API_KEY: `CANARY_env${N}` } })).notes[0]
    const written = () =>
      [project.cacheDir, project.at('copy-of-temp')]
        .flatMap(filesUnder)
        .map((file) => file + fs.readFileSync(file, 'latin1'))
        .join()
    expect([await run('one'), await run('one', '2'), await run('one\r')]).toEqual(['miss', 'miss', 'hit'])
    expect(written()).not.toMatch(/CANARY|RESULT_|Hush/)
    expect((await project.testmemo('ls')).stdout).not.toContain('Hush')
    expect((await project.testmemo('ls', { env: { TESTMEMO_SECRET: 'one' } })).stdout).toMatch(/reportHush.*tagHush/)
    expect([await run('two'), await run(''), await run('', '2'), await run('one')]).toEqual([
      'miss',
      'miss',
      'miss',
      'hit',
    ])
    expect(written()).toMatch(/RESULT_3/)
    expect(written()).not.toContain('CANARY')
  })

  test('the passphrase is stretched once in a run', async () => {
    const source = `${PRELUDE} test('t', () => cached(() => 1))`
    const spy = `const crypto = require('crypto'); const { scryptSync } = crypto; crypto.scryptSync = (...args) => (require('probe').note('stretched'), scryptSync(...args))`
    const project = createProject(
      { 'a.test.js': source, 'b.test.js': source, 'spy.cjs': spy },
      { runner, settings: "{ secret: 'passphrase' }" },
    )
    const result = await project.runDirectly('--maxWorkers=2', {
      env: { NODE_OPTIONS: `--require ${project.at('spy.cjs')}` },
    })
    expect(result).toMatchObject({ notes: ['stretched'], summary: '1 hit, 1 miss' })
  })
})

describe.each(runners)('$id', (runner) => {
  test('a refresh outlives its test, and ends before afterAll closes the connection', async () => {
    const source = `${PRELUDE}
      const leased = (name) => cached.with({ name, lease: 1, track: false })(async () => { await until('release ' + name); await sleep(50); return note('computed ' + name) + process.env.RUN })
      afterAll(() => { note('closed file') })
      describe('inner', () => {
        afterAll(() => { note('closed inner') })
        test('starts', async () => { note(await leased('inner')) })
        test('releases', () => touch('release inner'))
      })
      test('starts', async () => { note(await leased('file')) })
      test('releases', () => touch('release file'))`
    const project = createProject({ 'a.test.js': source }, { runner })
    const run = async (RUN, release) => {
      project.write({ 'release inner': release, 'release file': release })
      await sleep(5)
      return (await project.run({ env: { RUN } })).notes
    }
    await run('0', '')
    for (const [now, before] of ['10', '21']) {
      expect(await run(now, null)).toEqual([
        `computed inner${before}`,
        'computed inner',
        'closed inner',
        `computed file${before}`,
        'computed file',
        'closed file',
      ])
    }
  })
})

test.each([true, false])('@memoized with experimentalDecorators %s', async (experimentalDecorators) => {
  const source = `${PRELUDE}
    class Model {
      calls = 0
      session = Math.random()
      constructor(public model: string) {}
      @memoized({ config: (self: Model) => ({ model: self.model }) })
      async ask(prompt: string) { note('ask'); return this.model + prompt }
    }
    class Repo {
      calls = 0
      #table: string
      constructor(table: string) { this.#table = table }
      @memoized()
      async all() { note('all'); return this.#table }
    }
    class Counter {
      calls = 0
      unread = process.env.MODEL
      @memoized
      async one() { this.calls++; note('one'); return 1 }
    }
    const [name, counter] = [process.env.MODEL, new Counter()]
    note([await new Model(name).ask('?'), await new Repo(name).all(), await counter.one(), await counter.one()])`
  const { default: ts } = await import('typescript')
  const compilerOptions = { target: 'es2022', module: 'esnext', experimentalDecorators }
  const project = createProject({ 'main.mjs': ts.transpileModule(source, { compilerOptions }).outputText })
  const run = async (MODEL) => (await project.node('main.mjs', { env: { MODEL } })).notes
  expect(await run('a')).toEqual(['ask', 'all', 'one', ['a?', 'a', 1, 1]])
  expect(await run('a')).toEqual([['a?', 'a', 1, 1]])
  expect(await run('b')).toEqual(['ask', 'all', 'one', ['b?', 'b', 1, 1]])
})

import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { inputCases } from '../fixtures/input-cases.ts'
import { ownCases } from '../fixtures/watch-cases.ts'
import { createProject, filesUnder, PRELUDE } from '../support/project.ts'
import { oldestAndNewestNode, onEveryNode, runners } from '../support/runners.ts'
import { checkWatching } from '../support/watch-table.ts'

test.each(onEveryNode)('what a call does while it runs, in $id', (runner) => checkWatching(ownCases, runner))

test.each(oldestAndNewestNode)('decorators, statements, children and packages, in $id', (runner) =>
  checkWatching(inputCases, runner),
)

test.each(onEveryNode)(
  'a readFile that was taken before testmemo is seen, or nothing is stored, in $id',
  async ({ node }) => {
    const project = createProject({
      'a.txt': 'one',
      'main.cjs': `const readFile = require('node:util').promisify(require('node:fs').readFile)
      require('testmemo').cached(() => readFile('a.txt', 'utf8')).then(require('probe').note)`,
    })
    await project.node('main.cjs', { node })
    project.write({ 'a.txt': 'two' })
    expect((await project.node('main.cjs', { node })).notes).toEqual(['two'])
  },
)

const READER = `${PRELUDE} import fs from 'node:fs'
  const load = () => fs.readdirSync('data').map((name) => fs.readFileSync('data/' + name, 'utf8')).join()
  test('t', async () => { const { value, status } = await cached.info(load); note(status + ' ' + value) })`

describe.each(runners)('$id', (runner) => {
  test('two branches keep an entry each, and show lists what was read', async () => {
    const project = createProject({ 'a.test.js': READER }, { runner })
    const said = []
    for (const text of ['main', 'branch', 'main', 'branch']) {
      project.write({ 'data/a.csv': text })
      said.push(...(await project.run()).notes)
    }
    expect(said).toEqual(['miss main', 'miss branch', 'hit main', 'hit branch'])
    const shown = await project.testmemo('show', path.basename(project.entries()[0], '.entry'))
    expect(shown.stdout).toMatch(/read +folder data, file data\/a\.csv/)
  })

  test('a sealed cache hides what was read, and checks it in another checkout, frozen', async () => {
    const files = { 'a.test.js': READER, 'data/prices.csv': 'one' }
    const [first, second] = [1, 2].map(() => createProject(files, { runner, settings: `{ secret: 'open sesame' }` }))
    await first.run()
    expect(filesUnder(first.cacheDir).filter((file) => fs.readFileSync(file).includes('prices'))).toEqual([])
    fs.cpSync(first.cacheDir, second.cacheDir, { recursive: true })
    expect((await second.run('--frozen-memo')).notes).toEqual(['hit one'])
    second.write({ 'data/prices.csv': 'two' })
    expect((await second.run('--frozen-memo', { fails: true })).output).toContain('file data/prices.csv changed')
  })

  test('the retry of a failed test runs the call again and replaces its entry, unless frozen', async () => {
    const source = `${PRELUDE} ${runner.kind === 'jest' ? 'jest.retryTimes(1)' : ''}
      const ask = () => (exists(process.env.FLAKE + '.seen') ? 'good' : 'bad')
      test('t', async () => {
        const { value, status } = await cached.info(ask)
        note(status + ' ' + value)
        touch(process.env.FLAKE + '.seen')
        expect(value).toBe(process.env.WANTED)
      })`
    const project = createProject({ 'a.test.js': source }, { runner, config: runner.kind === 'jest' ? '' : 'retry: 1' })
    // The marker is outside the places that count, as the state of a flaky service is.
    const env = { FLAKE: path.join(inject('sandbox'), `flake-${path.basename(project.dir)}`), WANTED: 'good' }
    expect((await project.run({ env })).notes).toEqual(['miss bad', 'miss good'])
    expect((await project.run({ env })).notes).toEqual(['hit good'])
    const frozen = await project.run('--frozen-memo', { env: { ...env, WANTED: 'other' }, fails: true })
    expect(frozen.notes).toEqual(['hit good', 'hit good'])
  })
})

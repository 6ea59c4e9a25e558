// A file that a cached call read counts, for choosing tests, as a module that the test file imports does.
import { execFileSync } from 'node:child_process'
import { describe, expect, onTestFinished, test } from 'vitest'
import { until } from '../support/process.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { everyRunner } from '../support/runners.ts'

const testOf = (name, body) =>
  `${PRELUDE} import fs from 'node:fs'; test('t', async () => { try { ${body} } finally { note('${name}') } })`
const FILES = {
  '.gitignore': 'node_modules\nignored\nscratch',
  'sql/seed.sql': 'select 1',
  'migrations/1.sql': '',
  'data/a/1.csv': '',
  'ignored/rates.txt': '',
  'both.js': 'export const n = 1',
  'notes.txt': '',
  'seed.test.js': testOf(
    'seed',
    "await cached(() => { if (read('sql/seed.sql').includes('oops') && !read('ignored/rates.txt')) throw new Error('syntax') })",
  ),
  'migrations.test.js': testOf(
    'migrations',
    "await cached(() => fs.readdirSync('migrations').length + read('both.js').length)",
  ),
  'declared.test.js': testOf('declared', "await cached.with({ files: 'data/**/*.csv' })(() => 1)"),
  'unrelated.test.js': `import { n } from './both.js'; ${testOf('unrelated', 'await cached(() => n)')}`,
}

function createRepository(runner, files = FILES) {
  const project = createProject(files, { runner })
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: project.dir })
  git('init', '-q')
  git('add', '.')
  git('commit', '-qm', 'Start')
  return project
}

test("a related run takes in a test file whose call counts all the project's files, but not for another test", async () => {
  const project = createRepository(everyRunner[0], {
    ...FILES,
    'grep.test.js': `import { execSync } from 'node:child_process'; ${testOf('grep', "await cached(() => execSync('ls', { cwd: 'data' }).length)")}`,
    'data/more.test.js': testOf('more', ''),
  })
  await project.run()
  const isVitest = everyRunner[0].kind === 'vitest'
  const related = async (file) =>
    (
      await project.testmemo(...(isVitest ? ['vitest', 'related', '--run'] : ['jest', '--findRelatedTests']), file)
    ).notes.sort()
  expect([await related('data/a/1.csv'), await related('data/more.test.js')]).toEqual([['declared', 'grep'], ['more']])
})

describe.each(everyRunner)('$id', (runner) => {
  const isVitest = runner.kind === 'vitest'
  const related = (project, ...files) =>
    project.testmemo(...(isVitest ? ['vitest', 'related', '--run'] : ['jest', '--findRelatedTests']), ...files)

  test('related and changed runs take in the test files that used an entry, and lose none', async () => {
    const project = createRepository(runner)
    await project.run()
    expect((await related(project, 'both.js', 'notes.txt')).notes.sort()).toEqual(['migrations', 'unrelated'])
    project.write({ 'sql/seed.sql': 'select 2', 'data/b/2.csv': '', 'notes.txt': 'unread' })
    expect((await project.run(isVitest ? '--changed' : '--onlyChanged')).notes.sort()).toEqual(['declared', 'seed'])
  })

  test.runIf(isVitest)('also where the root config only lists projects', async () => {
    const config = `import { testmemo } from 'testmemo/vitest/config'
      export default { plugins: [testmemo()], test: { projects: [{ test: { name: 'one', globals: true } }] } }`
    const project = createProject({ ...FILES, 'vitest.config.mjs': config }, { runner })
    await project.run('seed', 'unrelated')
    expect((await related(project, 'sql/seed.sql')).notes).toEqual(['seed'])
  })

  test('in watch mode, editing or adding a file that a call read reruns its test file alone', async () => {
    const scratch =
      "fs.mkdirSync('scratch', { recursive: true }); fs.writeFileSync('scratch/a', `${Math.random()}`); await cached(() => read('scratch/a')); fs.rmSync('scratch/a')"
    const project = createRepository(runner, { ...FILES, 'scratch.test.js': testOf('scratch', scratch) })
    await project.run()
    const session = project.watch('--watch', { fails: 'maybe' })
    onTestFinished(() => (session.child.kill('SIGKILL'), session))
    const ended = () => session.seen.output.match(/^testmemo {2}\d+ hit/gm)?.length ?? 0
    await until(() => (isVitest ? ended() > 0 : session.seen.output.includes('No tests found')))

    async function rerunAfter(files) {
      // Nothing else is to start a run meanwhile.
      await new Promise((done) => setTimeout(done, 400))
      const [runs, { length }] = [ended(), session.notesSoFar()]
      project.write({ ...files, 'notes.txt': `${runs}` })
      await until(() => ended() > runs, `a rerun after ${Object.keys(files)}\n${session.seen.output}`)
      return session.notesSoFar().slice(length).sort()
    }
    expect(await rerunAfter({ 'sql/seed.sql': 'oops' })).toEqual(['seed'])
    // Only the call that threw has read this, and git ignores it.
    expect(await rerunAfter({ 'ignored/rates.txt': 'mended' })).toEqual(['seed'])
    expect(await rerunAfter({ 'sql/seed.sql': 'select 1' })).toEqual(['seed'])
    expect(await rerunAfter({ 'migrations/2.sql': '' })).toEqual(['migrations'])
    // Jest runs the tests of all that is not committed.
    expect(await rerunAfter({ 'data/a/2.csv': '' })).toEqual(isVitest ? ['declared'] : ['declared', 'migrations'])
    // What a test writes for its own call to read starts no run.
    expect(session.notesSoFar().filter((each) => each === 'scratch')).toHaveLength(Number(isVitest))
  })

  test.runIf(runner.id === 'vitest4')(
    'a test that keeps changing what its call reads does not go round for ever',
    async () => {
      const body = "await cached(() => read('log.txt')); fs.appendFileSync('log.txt', 'a')"
      const project = createProject({ 'a.test.js': testOf('a', body), 'log.txt': '' }, { runner })
      await project.run()
      const session = project.watch('--watch', { fails: 'maybe' })
      onTestFinished(() => (session.child.kill('SIGKILL'), session))
      await until(() => session.seen.output.match(/^testmemo {2}\d+ hit/gm)?.length >= 4)
      await new Promise((done) => setTimeout(done, 2000))
      expect(session.notesSoFar()).toHaveLength(4)
    },
  )
})

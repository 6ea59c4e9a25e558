import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { until } from '../support/process.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { wideRunners } from '../support/runners.ts'

const HEAD = `${PRELUDE} import fs from 'node:fs'; import path from 'node:path'`

const TREE = `${HEAD}; import initSqlJs from 'sql.js'
  let SQL; const sqlite = async () => (SQL ??= await initSqlJs())
  export async function generate(dir) {
    note('built')
    const database = new (await sqlite()).Database()
    database.run(fs.readFileSync('schema.sql', 'utf8'))
    fs.writeFileSync(dir + '/app.db', database.export())
    for (const name of ['empty', 'bin', 'é ü/' + 'long '.repeat(40), 'locked']) fs.mkdirSync(dir + '/' + name, { recursive: true })
    fs.writeFileSync(dir + '/bin/run', '#!/bin/sh', { mode: 0o755 })
    fs.writeFileSync(dir + '/locked/none', '', { mode: 0o400 })
    fs.writeFileSync(dir + '/large', Buffer.alloc(3_000_000, 'ab'))
    fs.chmodSync(dir + '/locked', 0o555)
    fs.symlinkSync('../app.db', dir + '/bin/near')
    fs.symlinkSync('nowhere', dir + '/dangling')
    return { file: path.join(dir, 'app.db') }
  }
  export const listing = (dir) => fs.readdirSync(dir, { recursive: true }).sort().map((name) => {
    const [at, stats] = [dir + '/' + name, fs.lstatSync(dir + '/' + name)]
    return [name, stats.mode, stats.isFile() ? fs.readFileSync(at, 'latin1') : stats.isSymbolicLink() && fs.readlinkSync(at)]
  })
  export const rowsIn = async (file) => new (await sqlite()).Database(fs.readFileSync(file)).exec('select n from t')[0].values.join()`

/** The project has a temporary folder of its own, to see what is left in it. */
function withTemporary(files, options) {
  const project = createProject({ ...files, 'tmp/.keep': '' }, options)
  const left = () => fs.readdirSync(project.at('tmp')).filter((name) => name.startsWith('testmemo-dir'))
  return { project, left, env: { TMPDIR: project.at('tmp') } }
}

describe.each(wideRunners)('$id', (runner) => {
  test("cached.dir restores a SQLite file and a tree exactly, and nobody sees another's edits", async () => {
    const source = `${HEAD}; import { generate, listing, rowsIn } from './tree.js'
      let kept
      beforeAll(async () => { kept = await cached.dir(generate) })
      afterAll(() => { expect(fs.existsSync(kept.value.file)).toBe(true) })
      test('t', async () => {
        const [mine, direct] = [await cached.dir(generate), await cached.dir(generate, { bypass: true })]
        expect(JSON.stringify(listing(mine.path)) === JSON.stringify(listing(direct.path))).toBe(true)
        expect(mine.value).toEqual({ file: path.join(mine.path, 'app.db') })
        fs.writeFileSync(mine.path + '/bin/near', 'edited')
        note(await rowsIn(kept.value.file))
        await mine.remove()
        expect(fs.existsSync(mine.path)).toBe(false)
      }, 30_000)`
    const files = { 'tree.js': TREE, 'a.test.js': source, 'schema.sql': 'create table t as select 1 n' }
    const { project, left, env } = withTemporary(files, { runner })
    expect((await project.run({ env })).notes).toEqual(['built', 'built', '1'])
    expect((await project.run({ env })).notes).toEqual(['built', '1'])
    project.edit('schema.sql', '1', '2')
    const { notes, output } = await project.run('--explain-memo', { env })
    expect(notes).toEqual(['built', 'built', '2'])
    expect(output).toContain('generate: miss, file schema.sql changed')
    expect(left()).toEqual([])
  })
})

test('a set-up that throws, is killed or makes a link that leaves stores nothing, and leaves no folder', async () => {
  const { project, left, env } = withTemporary({
    'main.mjs': `${HEAD}; const how = process.argv[2]
      const made = cached.with({ name: 'tree' }).dir(async (dir) => {
        fs.writeFileSync(dir + '/a', note(how))
        if (how === 'throws') throw new Error('no schema')
        if (how === 'hangs') await sleep(60_000)
        if (how === 'links') fs.symlinkSync('..', dir + '/up')
        fs.symlinkSync(dir + '/a', dir + '/absolute')
      })
      note(await made.then(({ path }) => fs.readFileSync(path + '/absolute', 'utf8'), (error) => error.message))`,
  })
  expect((await project.node('main.mjs', 'throws', { env })).notes).toEqual(['throws', 'no schema'])
  expect((await project.node('main.mjs', 'links', { env })).notes[1]).toContain('"up" is a link that leaves the folder')
  const killed = project.node('main.mjs', 'hangs', { env, fails: true })
  await until(() => killed.notesSoFar().length > 0)
  killed.child.kill('SIGKILL')
  await killed
  expect(left()).toHaveLength(1)
  expect((await project.node('main.mjs', 'works', { env })).notes).toEqual(['works', 'works'])
  expect((await project.node('main.mjs', 'throws', { env })).notes).toEqual(['works'])
  expect(left()).toEqual([])
})

test('flags, commands and secret apply to a folder', async () => {
  const source = `${HEAD}; test('t', async () => {
    const { path } = await cached.dir(function stamp(dir) { fs.writeFileSync(dir + '/a', 'in the clear ' + Math.random()) }, { tags: 'made' })
    note(fs.readFileSync(path + '/a', 'utf8'))
  })`
  const project = createProject({ 'a.test.js': source }, { settings: `{ secret: 'open sesame' }` })
  expect((await project.run('--frozen-memo', { fails: true })).output).toContain('TESTMEMO_FROZEN_MISS')
  const { notes } = await project.run()
  expect((await project.run('--frozen-memo')).notes).toEqual(notes)
  expect((await project.run('--verify-memo', { fails: true })).output).toContain('result.content')
  expect((await project.run('--refresh-memo=made')).notes).not.toEqual(notes)
  expect((await project.testmemo('ls')).stdout).toContain('stamp')
  await project.testmemo('clear', '--tag', 'made')
  expect(project.entries()).toEqual([])
})

test('packing stops at maxEntrySize, and leaves none of the parts that it had stored', async () => {
  const project = createProject({
    'main.mjs': `${HEAD}; import { randomBytes } from 'node:crypto'
      const fill = (dir) => fs.writeFileSync(dir + '/a', randomBytes(26_000_000))
      note(await createMemo({ maxEntrySize: '20MB' }).cached.dir(fill).then(() => 'stored', ({ message }) => message))`,
  })
  expect((await project.node('main.mjs')).notes).toEqual([expect.stringContaining('maxEntrySize')])
  expect(project.entries()).toEqual([])
})

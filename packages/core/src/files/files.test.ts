import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { breakFs, capturePrinted, openMemo, tempDir } from '../../test-support.ts'

function setUp(files = (at) => at('data')) {
  const dir = tempDir()
  const at = (name) => path.join(dir, name)
  fs.mkdirSync(at('data/sub'), { recursive: true })
  for (const name of ['data/a.csv', 'data/sub/b.csv', 'data/notes.txt', 'one', 'two']) fs.writeFileSync(at(name), 'abc')
  fs.symlinkSync('../one', at('data/link'))
  const { cached } = openMemo()
  const ask = async (fn = function load() {}) => {
    const { status, reason } = await cached.with({ files: files(at), name: 'load' }).info(fn)
    return status === 'hit' ? status : reason.replaceAll(`${dir}/`, '')
  }
  return { at, ask }
}

function editInPlace(file) {
  const { atime, mtime } = fs.statSync(file)
  fs.writeFileSync(file, 'xyz')
  fs.utimesSync(file, atime, mtime)
}

test.each([
  ['an edit that keeps size and mtime', (at) => editInPlace(at('data/a.csv')), 'file data/a.csv changed'],
  [
    'a rename',
    (at) => fs.renameSync(at('data/a.csv'), at('data/c.csv')),
    'file data/c.csv added, file data/a.csv removed',
  ],
  ['an added file', (at) => fs.writeFileSync(at('data/sub/.hidden'), ''), 'file data/sub/.hidden added'],
  ['a removed file', (at) => fs.rmSync(at('data/sub/b.csv')), 'file data/sub/b.csv removed'],
  ["an edit of a link's target", (at) => editInPlace(at('one')), 'file data/link changed'],
  [
    'a retargeted link',
    (at) => [fs.rmSync(at('data/link')), fs.symlinkSync('../two', at('data/link'))],
    'file data/link changed',
  ],
  ['new mtimes', (at) => fs.utimesSync(at('data/a.csv'), 5, 5), 'hit'],
])('%s', async (_, change, expected) => {
  const { at, ask } = setUp()
  // Long enough for the stats to be trusted, which is the harder case.
  await sleep(80)
  await ask()
  change(at)
  expect(await ask()).toBe(expected)
})

test('globs, exclusions, URLs and names that look like globs', async () => {
  const { at, ask } = setUp((to) => [
    to('data/**/*.csv'),
    `!${to('data/sub/skip')}`,
    pathToFileURL(to('two')),
    to('[id].tsx'),
  ])
  fs.writeFileSync(at('[id].tsx'), 'abc')
  await ask()
  fs.mkdirSync(at('data/sub/skip'))
  for (const name of ['data/notes.txt', 'data/sub/skip/c.csv']) fs.writeFileSync(at(name), 'other')
  expect(await ask()).toBe('hit')
  for (const name of ['data/sub/b.csv', 'two', '[id].tsx']) {
    editInPlace(at(name))
    expect(await ask()).toBe(`file ${name} changed`)
  }
})

test('loops of links end', async () => {
  const { at, ask } = setUp()
  fs.symlinkSync('..', at('data/sub/up'))
  fs.symlinkSync('self', at('data/self'))
  expect([await ask(), await ask()]).toEqual(['no earlier entry', 'hit'])
})

test('a path or glob that names nothing warns once and counts as absent', async () => {
  const printed = capturePrinted()
  const { at, ask } = setUp((to) => [to('typo.csv'), to('data/*.json')])
  expect([await ask(), await ask()]).toEqual(['no earlier entry', 'hit'])
  expect(printed).toEqual([
    expect.stringMatching(/warning: .*data\/\*\.json", which matches nothing/),
    expect.stringContaining('typo.csv'),
  ])
  fs.writeFileSync(at('typo.csv'), '')
  expect(await ask()).toBe('file typo.csv changed')
})

test('a file that changes while the function runs leaves no entry, even if it changes back', async () => {
  const printed = capturePrinted()
  const { at, ask } = setUp()
  await sleep(20)
  await ask(() => ['xyz', 'abc'].forEach((text) => fs.writeFileSync(at('data/a.csv'), text)))
  expect(printed).toEqual([expect.stringContaining('changed while the call was under way')])
  expect(await ask()).toBe('no earlier entry')
})

test('unchanged files are not read again, but ones written within the granularity are', async () => {
  const { at, ask } = setUp()
  let age = 0
  const at0 = Date.now()
  breakFs('lstatSync', (stat, ...args) => {
    const stats = stat(...args)
    return stats && Object.assign(stats, { ctimeMs: at0 - age + 0.5, mtimeMs: at0 - age + 0.5 })
  })
  const opened = breakFs('openSync', (open, ...args) => open(...args))
  const reads = async () => {
    opened.mockClear()
    await ask()
    return opened.mock.calls.filter(([file]) => file === at('data/a.csv')).length
  }
  age = -60_000
  await reads()
  expect(await reads()).toBe(1)
  age = 60_000
  expect([await reads(), await reads()]).toEqual([1, 0])
})

test('a tree on record is explained, and misses on an edit that keeps size and mtime', async () => {
  const { at, ask } = setUp()
  for (let i = 0; i < 300; i++) fs.writeFileSync(at(`data/${i}`), 'abc')
  await sleep(80)
  expect([await ask(), await ask()]).toEqual(['no earlier entry', 'hit'])
  for (const name of ['data/0', 'data/sub/b.csv']) {
    editInPlace(at(name))
    await sleep(80)
    expect([await ask(), await ask()]).toEqual([`file ${name} changed`, 'hit'])
  }
})

test('a large file is streamed, and gives the same key to cached.sync', async () => {
  const file = path.join(tempDir(), 'large')
  const { cached } = openMemo()
  const streams = breakFs('createReadStream', (create, ...args) => create(...args))
  const withFile = cached.with({ files: file, name: 'large' })
  fs.writeFileSync(file, Buffer.alloc(3 << 20, 1))
  await withFile(() => 'first')
  expect(streams).toHaveBeenCalled()
  fs.writeFileSync(file, Buffer.alloc(3 << 20, 1))
  expect(withFile.sync(() => 'second')).toBe('first')
  fs.writeFileSync(file, Buffer.alloc(3 << 20, 1).fill(2, -1 + (3 << 20)))
  expect(withFile.sync(() => 'third')).toBe('third')
})

test("an outer call depends on its nested calls' files", async () => {
  const file = path.join(tempDir(), 'a')
  const { cached, memoize } = openMemo({ track: false })
  const inner = memoize((name) => fs.readFileSync(name, 'utf8'), { files: (name) => [name] })
  const outer = async () => `${await inner(file)}!`
  fs.writeFileSync(file, 'a')
  await cached(outer)
  expect((await cached.info(outer)).status).toBe('hit')
  fs.writeFileSync(file, 'b')
  expect(await cached.info(outer)).toMatchObject({ value: 'b!', reason: expect.stringContaining('in a nested call') })
})

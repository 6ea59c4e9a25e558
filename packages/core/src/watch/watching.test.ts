import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { Worker } from 'node:worker_threads'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { breakFs, capturePrinted, openMemo, SEEDED, tempDir } from '../../test-support.ts'
import { openEntry, packEntry } from '../codec/entry.ts'
import { sealFor } from '../codec/seal.ts'

const name = fc.constantFrom('a', 'b', 'é [x]', '.hidden')
const place = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('/'))
const edit = fc.record({ place, to: fc.constantFrom('one', 'two', 'three', 'a folder', 'nothing') })
const look = fc.record({ place, how: fc.constantFrom('read', 'list', 'probe', 'read later', 'list later') })

function apply(dir, { place, to }) {
  const names = place.split('/')
  for (const i of names.keys()) {
    const at = path.join(dir, ...names.slice(0, i + 1))
    const isLast = i === names.length - 1
    if (isLast || fs.statSync(at, { throwIfNoEntry: false })?.isFile()) fs.rmSync(at, { recursive: true, force: true })
    if (!isLast || to === 'a folder') fs.mkdirSync(at, { recursive: true })
    else if (to !== 'nothing') fs.writeFileSync(at, to)
  }
}

async function lookAt(dir, looks) {
  const seen = []
  for (const { place, how } of looks) {
    const at = path.join(dir, place)
    try {
      if (how === 'probe') seen.push(fs.existsSync(at))
      else if (how === 'read') seen.push(fs.readFileSync(at, 'utf8'))
      else if (how === 'list') seen.push(fs.readdirSync(at))
      else seen.push(await (how === 'read later' ? fs.promises.readFile(at, 'utf8') : fs.promises.readdir(at)))
    } catch (error) {
      seen.push(error.code === 'ENOTDIR' ? 'ENOENT' : error.code)
    }
  }
  return seen
}

/** Whether an edit could reach a place: it replaces what is below it, and makes the folders above it. */
const touches = (edited, { place }) => `${place}/`.startsWith(`${edited}/`) || `${edited}/`.startsWith(`${place}/`)

test("under random edits, the result is the direct call's, and an edit to what it did not read is no miss", async () => {
  const { cached } = openMemo()
  const statuses = new Set()
  const property = fc.asyncProperty(
    fc.array(edit, { maxLength: 12, size: 'max' }),
    fc.array(look, { minLength: 1, maxLength: 4 }),
    fc.array(edit, { minLength: 1, maxLength: 6 }),
    async (tree, looks, edits) => {
      const dir = tempDir()
      for (const each of tree) apply(dir, each)
      await cached(lookAt, dir, looks)
      for (const each of edits) {
        apply(dir, each)
        const { value, status } = await cached.info(lookAt, dir, looks)
        expect(value).toEqual(await lookAt(dir, looks))
        if (!looks.some((look) => touches(each.place, look))) expect(status).toBe('hit')
        statuses.add(status)
      }
    },
  )
  await fc.assert(property, { ...SEEDED, numRuns: 150 })
  expect([...statuses].sort()).toEqual(['hit', 'miss'])
})

test('an edit that keeps the size and the time is seen, also among files that are known by their stats', async () => {
  const dir = tempDir()
  const { cached } = openMemo()
  const write = (name, text) => {
    fs.writeFileSync(path.join(dir, name), text)
    fs.utimesSync(path.join(dir, name), 1000, 1000)
  }
  for (let i = 0; i < 20; i++) write(`${i}`, 'a')
  const load = (dir) => fs.readdirSync(dir).map((name) => fs.readFileSync(path.join(dir, name), 'utf8'))
  await new Promise((done) => setTimeout(done, 100))
  for (const status of ['miss', 'hit', 'hit']) expect((await cached.info(load, dir)).status).toBe(status)
  write('7', 'b')
  expect(await cached(load, dir)).toContain('b')
})

test('past the limit on paths the call runs, is not stored, and says why', async () => {
  const printed = capturePrinted()
  const { cached } = openMemo()
  const probe = (dir, count) => Array.from({ length: count }, (_, i) => fs.existsSync(`${dir}/${i}`)).length
  const dir = tempDir()
  for (const status of ['miss', 'hit']) expect((await cached.info(probe, dir, 20_000)).status).toBe(status)
  for (const status of ['miss', 'miss']) expect(await cached.info(probe, dir, 50_001)).toMatchObject({ status })
  expect(printed.join()).toContain('probe: it uses more than 50,000 paths')
})

test.each([
  ['an absolute path', () => process.execPath],
  ['a way up', () => path.relative(process.cwd(), process.execPath)],
  ['a way out of the temporary folder', () => `<tmp>/${path.relative(os.tmpdir(), process.execPath)}`],
  ['a link', (dir) => fs.symlinkSync(process.execPath, `${dir}/link`) ?? `${dir}/link`],
])('%s in an entry that leads outside the places that count is a miss, and is not opened', async (_, nameIn) => {
  const memo = openMemo()
  const one = () => 1
  const { key } = await memo.cached.info(one)
  const file = path.join(memo.dir, 'v1/entries', key.slice(-8), `${key}.entry`)
  const seal = sealFor(undefined)
  const { entry } = openEntry(key, fs.readFileSync(file), seal)
  const header = { ...entry.header, watched: [['file', nameIn(tempDir()), 'x']] }
  fs.writeFileSync(file, packEntry(key, { ...entry, header, payload: [entry.payload] }, seal))
  const opened = breakFs('openSync', (open, ...args) => open(...args))
  expect((await memo.cached.info(one)).reason).toContain('is outside the project')
  const real = opened.mock.calls.flatMap(([each]) => (fs.existsSync(each) ? fs.realpathSync(each) : []))
  expect(real).toContain(file)
  expect(real).not.toContain(fs.realpathSync(process.execPath))
})

test('a watched call can set, copy, clone and hand on the environment', async () => {
  const { env } = process
  async function useEnvironment() {
    process.env.WATCHED_NUMBER = 1
    const script = "const w = require('worker_threads'); w.parentPort.postMessage(w.workerData.env.WATCHED_NUMBER)"
    const worker = new Worker(script, { eval: true, workerData: { env: process.env } })
    const seen = [{ ...process.env }.WATCHED_NUMBER, structuredClone(process.env).WATCHED_NUMBER]
    seen.push(await new Promise((done) => worker.once('message', done)))
    delete process.env.WATCHED_NUMBER
    return [...seen, 'WATCHED_NUMBER' in process.env]
  }
  capturePrinted()
  expect(await openMemo().cached.with({ name: 'environment' })(useEnvironment)).toEqual(await useEnvironment())
  expect(process.env).toBe(env)
})

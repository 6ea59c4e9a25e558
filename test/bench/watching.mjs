// What watching costs a call that reads 1,000 files.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { setTimeout as sleep } from 'node:timers/promises'
import { createMemo, median, newDir, race, row, useHooks } from './measure.mjs'

const ts = createRequire(new URL('../package.json', import.meta.url))('typescript')
const COUNT = 1000
const moduleText = (n) =>
  Array.from({ length: 20 }, (_, i) => `export function f${n}_${i}(a: number) { return { sum: a + ${i} } }`).join('\n')

const WORK = {
  'type-checks': (dir) => {
    const files = fs.readdirSync(dir).map((name) => `${dir}/${name}`)
    const program = ts.createProgram(files, { lib: ['lib.es5.d.ts'], types: [] })
    return files.length - program.getSemanticDiagnostics().length
  },
  'only reads, with promises,': async (dir) => {
    let count = 0
    for (const name of await fs.promises.readdir(dir)) if (await fs.promises.readFile(`${dir}/${name}`)) count++
    return count
  },
  'only reads, with readFileSync,': (dir) =>
    fs.readdirSync(dir).filter((name) => fs.readFileSync(`${dir}/${name}`)).length,
}

async function newFiles() {
  const dir = newDir()
  for (let n = 0; n < COUNT; n++) fs.writeFileSync(`${dir}/m${n}.ts`, moduleText(n))
  // A file written within the clock's granularity is read twice.
  await sleep(100)
  return dir
}

/** New files and an empty cache each time, so that nothing is remembered. */
async function timeMiss(work, track) {
  useHooks(false)
  const [dir, { cached }] = [await newFiles(), createMemo({ dir: newDir() })]
  useHooks(track)
  globalThis.gc?.()
  const startedAt = performance.now()
  assert.equal(await cached.with({ name: 'work', track })(work, dir), COUNT)
  return performance.now() - startedAt
}

export async function* watching() {
  for (const [what, work] of Object.entries(WORK)) {
    // Neighbours in time are compared, in either order, since the machine drifts by more than is being measured.
    const pairs = []
    for (let i = 0; i < 21; i++) {
      const times = {}
      for (const track of i % 2 ? [true, false] : [false, true]) times[track] = await timeMiss(work, track)
      pairs.push(times)
    }
    const unwatched = median(pairs.map((times) => times.false))
    const testmemo = unwatched * median(pairs.map((times) => times.true / times.false))
    yield row(`A miss that ${what} 1,000 files`, { testmemo, 'track: false': unwatched }, 1.1)
  }
  const [dir, { cached }] = [await newFiles(), createMemo({ dir: newDir() })]
  const files = fs.readdirSync(dir).map((name) => `${dir}/${name}`)
  const load = (dir) => fs.readdirSync(dir).filter((name) => fs.readFileSync(`${dir}/${name}`)).length
  const hit = (track) => ({
    run: () => cached.with({ track, version: track }).info(load, dir),
    check: ({ value }) => assert.equal(value, COUNT),
  })
  const { testmemo, unwatched, bare } = await race({
    testmemo: hit(true),
    unwatched: hit(false),
    bare: {
      run: () => files.filter((file) => fs.statSync(file).size),
      check: ({ length }) => assert.equal(length, COUNT),
    },
  })
  assert.equal((await hit(true).run()).status, 'hit')
  yield row('What checking 1,000 files adds to a hit', { testmemo: testmemo - unwatched, 'a stat of each': bare }, 1.3)
}

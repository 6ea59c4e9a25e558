// Hits, misses and keys.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { hash, randomFillSync } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { xxh3 } from '@node-rs/xxhash'
import { hash as ohash } from 'ohash'
import { makeNarrowRows, makeRows } from './data.mjs'
import { createMemo, inFreshProcess, newDir, race, row } from './measure.mjs'
import { peersWith } from './peers.mjs'

/** A real hit: default settings, automatic identity, the checksum verified and a fresh copy decoded. */
async function hitOf(expected, fn, ...args) {
  const { cached } = createMemo({ dir: newDir() })
  await cached(fn, ...args)
  const check = ({ status, value }) => assert.deepEqual([status, value], ['hit', expected])
  return { run: () => cached.info(fn, ...args), check }
}

function bareRead(rows) {
  const file = path.join(newDir(), 'rows.json')
  fs.writeFileSync(file, JSON.stringify(rows))
  return {
    run: () => JSON.parse(fs.readFileSync(file, 'utf8')),
    check: (value) => assert.equal(value.length, rows.length),
  }
}

/** A module in which a closure reaches 20 helpers, each of which reads a constant and calls the next. */
async function closureWithHelpers() {
  const helpers = Array.from(
    { length: 19 },
    (_, i) => `const K${i} = ${i}\nconst helper${i} = (n) => (n < K${i} - 99 ? [] : helper${i + 1}(n))`,
  )
  const file = path.join(newDir(), 'helpers.mjs')
  fs.writeFileSync(
    file,
    `${helpers.join('\n')}\nconst helper19 = ${makeRows}\nexport const make = (n) => () => helper0(n)`,
  )
  return (await import(file)).make(8)
}

/** The first row again, in a process whose OpenSSL is told that the CPU has no SHA instructions. */
function withoutShaInstructions() {
  const script = `import(${JSON.stringify(import.meta.url)}).then(async ({ hits }) => console.log(JSON.stringify((await hits().next()).value)))`
  const env = { ...process.env, OPENSSL_ia32cap: ':~0x20000000' }
  return {
    ...JSON.parse(execFileSync(process.execPath, ['--expose-gc', '-e', script], { env })),
    work: 'That hit with no SHA instructions',
  }
}

export async function* hits() {
  const few = makeRows(8)
  const { withHelpers, inline, floor, ...small } = await race({
    testmemo: await hitOf(few, makeRows, 8),
    withHelpers: await hitOf(few, await closureWithHelpers()),
    inline: await inlineHit(few),
    ...(await peersWith(few)),
    floor: bareRead(few),
  })
  yield row('Hit, 8 rows, a function that captures nothing', small, 0.4)
  yield withoutShaInstructions()
  yield row('Hit, 8 rows, a closure that reaches 20 helpers', { ...small, testmemo: withHelpers }, 1.5)
  yield row('Hit, 8 rows, a new closure for each call', { ...small, testmemo: inline })
  yield row('Hit, 8 rows, against the floor', { testmemo: small.testmemo, 'read and JSON.parse': floor })

  const many = makeRows(100_000)
  const { floor: manyFloor, ...large } = await race(
    { testmemo: await hitOf(many, makeRows, 100_000), ...(await peersWith(many)), floor: bareRead(many) },
    { rounds: 5 },
  )
  yield row('Hit, 100,000 rows with Dates and nulls', large, 0.7)
  yield row('Hit, 100,000 rows, against the floor', { testmemo: large.testmemo, 'read and JSON.parse': manyFloor })

  const narrow = makeNarrowRows(100_000)
  const contenders = { testmemo: await hitOf(narrow, makeNarrowRows, 100_000), ...(await peersWith(narrow)) }
  yield row('Hit, 100,000 rows of 6 short columns', await race(contenders, { rounds: 5 }), 0.7)
}

async function inlineHit(expected) {
  const { cached } = createMemo({ dir: newDir() })
  const ask = (n) => cached.info(() => makeRows(n))
  await ask(8)
  return { run: () => ask(8), check: ({ status, value }) => assert.deepEqual([status, value], ['hit', expected]) }
}

export async function* misses() {
  const rows = makeRows(100_000)
  const file = path.join(newDir(), 'rows.json')
  const { cached } = createMemo({ dir: newDir() })
  // The rows are ready, so all of the time is overhead: encoding, writing, and decoding the copy that is returned.
  const again = cached.with({ invalidate: true, ignore: 'rows' })
  const times = await race({
    testmemo: { run: () => again(() => rows), check: (value) => assert.deepEqual(value, rows) },
    'JSON.stringify and a write': {
      run: () => fs.writeFileSync(file, JSON.stringify(rows)),
      check: () => assert.ok(fs.statSync(file).size > 1e7),
    },
  })
  yield row('Miss overhead on 100,000 rows', times, 3)
}

export async function* buffers() {
  const bytes = randomFillSync(Buffer.alloc(100 * 2 ** 20))
  const [dir, file, checksum] = [newDir(), path.join(newDir(), 'bytes'), hash('sha256', bytes)]
  const stored = createMemo({ dir }).cached.with({ name: 'stored' })
  await stored(() => bytes, bytes.length)
  fs.writeFileSync(file, bytes)
  const times = await race({
    testmemo: { run: () => stored(assert.fail, bytes.length), check: (value) => assert.ok(bytes.equals(value)) },
    'read and SHA-256': {
      run: () => hash('sha256', fs.readFileSync(file)),
      check: (value) => assert.equal(value, checksum),
    },
  })
  yield row('Hit, a 100 MB Buffer', times, 1.5)
  yield row(
    'Peak memory of that hit',
    { testmemo: inFreshProcess('hit', dir, bytes.length).megabytes, 'its size': 100 },
    2.5,
    'MB',
  )
}

export async function* keys() {
  const { key } = createMemo({ dir: newDir() }).memoize((given) => given.length)
  /** The key must be steady, and must follow a change at the far end of the data. */
  const hashing = (run, change) => ({
    run,
    async check(value) {
      change(1)
      assert.notEqual(await run(), value)
      change(-1)
      assert.equal(await run(), value)
    },
  })
  const numbers = Float64Array.from({ length: 10_000_000 }, (_, i) => i * 1.5)
  const nudge = (by) => (numbers[numbers.length - 1] += by)
  const { sha, ...binary } = await race({
    testmemo: hashing(() => key(numbers), nudge),
    xxh3: hashing(() => xxh3.xxh128(new Uint8Array(numbers.buffer)), nudge),
    sha: hashing(() => hash('sha256', numbers), nudge),
  })
  yield row('Key of a Float64Array of 10 million elements', binary, 1.42)
  yield row("That key, against Node's SHA-256", { testmemo: binary.testmemo, 'SHA-256': sha })

  const rows = makeRows(10_000)
  const edit = (by) => (rows.at(-1).id += by)
  yield row(
    'Key of a 10,000-row argument',
    await race({ testmemo: hashing(() => key(rows), edit), ohash: hashing(() => ohash(rows), edit) }),
    0.5,
  )
}

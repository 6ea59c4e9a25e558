import { describe, expect, test } from 'vitest'
import { until } from '../support/process.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { runners } from '../support/runners.ts'

/** Starts eight processes, and lets them go together once all are up. */
async function eight(project, env) {
  const all = Array.from({ length: 8 }, (_, i) => project.node('main.mjs', { env: { ...env, ID: `${i}` } }))
  await until(() => all.every((each) => each.notesSoFar().length > 0))
  project.write({ go: '' })
  return all
}
const notesOf = async (all) => (await Promise.all(all)).flatMap(({ notes }) => notes.slice(1))
const READY = `${PRELUDE} note('ready'); await until('go');`

test('8 processes asking for the same 200 keys run each function once', async () => {
  const script = `${READY}
    const square = async (n) => { note(n); await sleep(n % 7); return n * n }
    const keys = Array.from({ length: 200 }, (_, i) => (process.env.ID % 2 ? 199 - i : i))
    const values = []
    if (process.env.ID < 4) values.push(...(await Promise.all(keys.map((n) => cached(square, n)))))
    else for (const n of keys) values.push(await cached(square, n))
    // At the top level, this would be a statement that hands the process's ID to a library which the call reaches.
    setImmediate(() => note(keys.every((n, i) => values[i] === n * n)))`
  const notes = await notesOf(await eight(createProject({ 'main.mjs': script })))
  expect(notes.filter((each) => typeof each === 'boolean')).toEqual(Array(8).fill(true))
  expect(notes.filter((each) => typeof each === 'number').sort((a, b) => a - b)).toEqual(
    Array.from({ length: 200 }, (_, i) => i),
  )
})

const holder = (body) =>
  `${PRELUDE} await cached.with({ name: 'seed' })(async () => { note('holding'); ${body}; return 'holder' })`
const waiter = `${READY} note(await cached.with({ name: 'seed' })(async () => { note('ran'); await sleep(50); return 'waiter' }))`

test("a killed holder's lock is taken over by exactly one waiter", async () => {
  const project = createProject({ 'holder.mjs': holder("await until('never')"), 'main.mjs': waiter })
  const holding = project.node('holder.mjs', { fails: true })
  await until(() => holding.notesSoFar().length > 0)
  const waiters = await eight(project)
  await until(() => waiters.some(({ seen }) => /main\.mjs:1 seed: waiting for another worker or run/.test(seen.stderr)))
  holding.child.kill('SIGKILL')
  expect((await notesOf(waiters)).sort()).toEqual(['ran', ...Array(8).fill('waiter')])
  await holding
})

test('a holder whose event loop is blocked keeps its lock, against cached.sync too', async () => {
  const block = "while (!exists('release')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)"
  const sync = `${PRELUDE} note(cached.with({ name: 'seed' }).sync(() => 'sync'))`
  const project = createProject({ 'holder.mjs': holder(block), 'main.mjs': waiter, 'sync.mjs': sync, go: '' })
  const holding = project.node('holder.mjs')
  await until(() => holding.notesSoFar().length > 0)
  const waiters = [project.node('main.mjs'), project.node('sync.mjs')]
  await until(() => waiters.every(({ seen }) => seen.stderr.includes('waiting for')))
  project.write({ release: '' })
  expect((await Promise.all([holding, ...waiters])).map(({ notes }) => notes.at(-1))).toEqual([
    'holding',
    'holder',
    'holder',
  ])
})

test.each(['its own process', 'another process'])(
  "a terminated worker thread's lock is taken over from %s",
  async (where) => {
    const parent = `${PRELUDE} import { Worker } from 'node:worker_threads'
    const worker = new Worker('./holder.mjs')
    await until('held')
    await worker.terminate()
    if (process.env.OWN) await import('./main.mjs')
    else await until(note('terminated') && 'end')`
    const project = createProject({
      'holder.mjs': holder("touch('held'); await until('never')"),
      'parent.mjs': parent,
      'main.mjs': waiter,
      go: '',
    })
    const running = project.node('parent.mjs', { env: where === 'its own process' ? { OWN: '1' } : {} })
    await until(() => running.notesSoFar().length > 1)
    // Elsewhere than on Linux, another process can only see that the holder's process lives.
    if (process.platform !== 'linux') project.write({ end: '' })
    const { notes } = await (where === 'its own process' ? running : project.node('main.mjs'))
    expect(notes.slice(-2)).toEqual(['ran', 'waiter'])
    project.write({ end: '' })
    await running
  },
)

test('two processes that wait for each other get an error, not a hang', async () => {
  const script = `${PRELUDE}
    const step = (name) => cached.with({ name })(async () => {
      const other = name === 'a' ? 'b' : 'a'
      touch(name); await until(other)
      return step(other)
    })
    note(await step(process.argv[2]).catch((error) => error.code))`
  const project = createProject({ 'main.mjs': script })
  const both = await Promise.all(['a', 'b'].map((name) => project.node('main.mjs', name)))
  expect(both.flatMap(({ notes }) => notes)).toEqual(['TESTMEMO_CYCLE', 'TESTMEMO_CYCLE'])
})

test('8 processes sharing maxHits: 5 get exactly 5 hits for each computation', async () => {
  const script = `${READY} for (let i = 0; i < 30; i++) note(await cached.with({ maxHits: 5, name: 'token' }).info(() => Math.random()))`
  const notes = await notesOf(await eight(createProject({ 'main.mjs': script })))
  const computations = notes.filter(({ status }) => status === 'miss')
  const hits = computations.map(
    ({ value }) => notes.filter((each) => each.status === 'hit' && each.value === value).length,
  )
  expect(hits).toEqual(Array(40).fill(5))
})

test('8 processes past a lease all return at once, and cause one refresh', async () => {
  const script = `${READY} note((await cached.with({ name: 'rates', lease: 0 }).info(async () => { note('refresh'); await until('release'); return 'new' })).value)`
  const seed = `${PRELUDE} note(await cached.with({ name: 'rates' })(() => 'old'))`
  const project = createProject({ 'main.mjs': script, 'seed.mjs': seed })
  await project.node('seed.mjs')
  const all = await eight(project)
  // The refresh cannot end before this does.
  await until(() => all.every((each) => each.notesSoFar().includes('old')))
  project.write({ release: '' })
  expect((await notesOf(all)).sort()).toEqual([...Array(8).fill('old'), 'refresh'])
  expect((await project.node('seed.mjs')).notes).toEqual(['new'])
})

describe.each(runners)('$id', (runner) => {
  test('a setup step runs once across the workers of two simultaneous runs', async () => {
    const source = `${PRELUDE} beforeAll(() => cached(async () => { note('setup'); await sleep(500) }).then(() => {})); test('t', () => {})`
    const project = createProject({ 'a.test.js': source, 'b.test.js': source, 'c.test.js': source }, { runner })
    const both = await Promise.all([project.run('--maxWorkers=2'), project.run('--maxWorkers=2')])
    expect(both.flatMap(({ notes }) => notes)).toEqual(['setup'])
  })

  test("a call that outlives its test file does not hold up the worker's next file", async () => {
    const source = `${PRELUDE} test('t', async () => {
      const isFirst = !exists('started'); touch('started')
      const call = cached.with({ name: 'slow' })(() => (isFirst ? new Promise(() => {}) : 'second'))
      if (!isFirst) note(await call)
    })`
    const args = runner.kind === 'vitest' ? ['--no-isolate', '--maxWorkers=1'] : ['--runInBand']
    expect((await createProject({ 'a.test.js': source, 'b.test.js': source }, { runner }).run(...args)).notes).toEqual([
      'second',
    ])
  })
})

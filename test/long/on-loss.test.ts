import { describe, expect, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { firstRunner } from '../support/runners.ts'

// A key of these rows takes several milliseconds, and counting them takes none.
const SOURCE = `${PRELUDE} const rows = Array.from({ length: 40_000 }, (_, id) => ({ id }))
  const wait = (ms) => (ms > 0 ? sleep(ms) : undefined)
  const cheap = async (all) => { await wait(Number(process.env.CHEAP_TAKES)); return all.length }
  const mixed = async (all, ms) => { await wait(ms); return all.length }
  async function statusOf(fn, ...args) {
    const outcomes = []
    for (let i = 0; i < 10; i++) outcomes.push(await cached.info(fn, rows, ...args))
    expect(outcomes.map(({ value }) => value)).toEqual(Array(10).fill(40_000))
    return outcomes.at(-1).status
  }
  test('cheap', async () => { note([await statusOf(cheap), process.env.ALONE ?? await statusOf(mixed, 0)]) }, 60_000)
  test('slow', () => cached(mixed, [], 2500), 60_000)`

describe.each(firstRunner)('$id', (runner) => {
  test('a function whose hits lose is run directly, until its code changes or it becomes slow', async () => {
    const settings = `{ onLoss: 'run', ignore: ['env.CHEAP_TAKES'] }`
    const project = createProject({ 'a.test.js': SOURCE }, { runner, settings })
    const statuses = async (...args) => (await project.run(...args)).notes[0]

    const { notes, output } = await project.run()
    expect(notes[0]).toEqual(['hit', 'hit'])
    expect(output.match(/\w+ runs without the cache from now on/g)).toEqual([
      'cheap runs without the cache from now on',
    ])
    // In the first of these, mixed is seen only to lose.
    expect(await statuses('-t', 'cheap')).toEqual(['bypass', 'hit'])
    expect(await statuses('--frozen-memo')).toEqual(['hit', 'hit'])
    const alone = await project.run('-t', 'cheap', { env: { ALONE: 'yes' } })
    expect(alone.notes[0]).toEqual(['bypass', 'yes'])
    expect(alone.output).toMatch(/^testmemo {2}0 hits, 0 misses, 0\.0s saved, .*10 bypassed$/m)
    expect(await statuses({ env: { CHEAP_TAKES: '300' } })).toEqual(['bypass', 'hit'])
    expect(await statuses()).toEqual(['hit', 'hit'])
    project.edit('a.test.js', 'return all.length', 'return all.length + 0')
    expect(await statuses()).toEqual(['hit', 'hit'])
  })
})

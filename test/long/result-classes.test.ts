import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { libraryResults, ownResults } from '../fixtures/result-cases.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { checkResults } from '../support/result-table.ts'
import { bothRunners, runners, vitests } from '../support/runners.ts'

test.each(bothRunners)("the project's classes and libraries' values come back as themselves, in $id", (runner) =>
  checkResults({ ...ownResults, ...libraryResults }, runner),
)

test.each(vitests.flatMap((runner) => ['jsdom', 'happy-dom'].map((dom) => [dom, runner])))(
  "bytes and exceptions are of the direct call's classes under %s",
  (dom, runner) => {
    const table = {
      encoded: ['', 'new TextEncoder().encode(n)', 'v instanceof Uint8Array'],
      made: ['', 'new Uint8Array([n])', 'v instanceof Uint8Array'],
      exception: ['', `new DOMException('slow', 'TimeoutError')`, '[v.name, v.message, v instanceof DOMException]'],
    }
    return checkResults(table, runner, { isArgument: false, args: [`--environment=${dom}`] })
  },
)

describe.each(runners)('$id', (runner) => {
  test("editing a result's class, or its parent, is a miss", async () => {
    const project = createProject(
      {
        'money.js': `class Amount { show() { return this.n + ' EUR' } }; export class Money extends Amount { n = 1 }`,
        'a.test.js': `${PRELUDE} import { Money } from './money.js'
          test('t', async () => { const { value, status } = await cached.info(() => new Money()); note(status + ' ' + value.show()) })`,
      },
      { runner },
    )
    const said = [await project.run(), await project.run()]
    project.edit('money.js', 'n = 1', 'n = 2')
    said.push(await project.run())
    project.edit('money.js', 'EUR', 'USD')
    said.push(await project.run())
    expect(said.flatMap(({ notes }) => notes)).toEqual(['miss 1 EUR', 'hit 1 EUR', 'miss 2 EUR', 'miss 2 USD'])
  })

  test("an error's stack ties no entry to its checkout, and a value in local time ties it to its zone", async () => {
    const source = `${PRELUDE} import dayjs from 'dayjs'
      test('t', async () => {
        const failure = await cached.info(() => ({ error: new RangeError('no') }))
        const day = await cached.info(() => dayjs(0))
        note([failure.status, failure.value.error.stack.includes(process.cwd() + '/a.test.js'), day.value.hour()])
      })`
    const [laptop, ci] = [1, 2].map(() => createProject({ 'a.test.js': source }, { runner }))
    expect((await laptop.run({ env: { TZ: 'Asia/Tokyo' } })).notes).toEqual([['miss', true, 9]])
    fs.cpSync(laptop.cacheDir, ci.cacheDir, { recursive: true })
    expect((await ci.run({ env: { TZ: 'UTC' } })).notes).toEqual([['hit', true, 0]])
  })
})

test.each(bothRunners)(
  'streams replay in a later run, and one that is never read holds up no worker, in $id',
  async (runner) => {
    const source = (isIdle) => `${PRELUDE} import { Readable } from 'node:stream'
    async function* words() { yield 'a'; yield 'b' }
    const makers = [words, () => ReadableStream.from(words()), () => Readable.from(words())]
    test('t', async () => {
      ${isIdle ? `for (const make of makers) await cached(make); touch('idle'); await until('read'); return` : ''}
      await until('idle')
      for (const make of makers) {
        const { value, status } = await cached.info(make)
        const chunks = []
        for await (const chunk of value) chunks.push(chunk)
        note([status, ...chunks, [Object, ReadableStream, Readable].findLastIndex((Class) => value instanceof Class)].join())
      }
      touch('read')
    }, 30_000)`
    const project = createProject({ 'idle.test.js': source(true), 'reader.test.js': source(false) }, { runner })
    for (const status of ['miss', 'hit']) {
      const { notes, output } = await project.run('--maxWorkers=2')
      expect(notes).toEqual([0, 1, 2].map((kind) => `${status},a,b,${kind}`))
      expect(output).not.toMatch(/waiting for|warning/)
    }
  },
)

// Hits through real clients, in Vitest, beside direct calls to servers on loopback. It needs PostgreSQL installed.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { CLIENTS } from './client-cases.mjs'
import { importSupport, row } from './measure.mjs'
import { createProject } from './project.mjs'

const NAMES = Object.keys(CLIENTS).filter((name) => name.includes(process.env.BENCH_CLIENTS ?? ''))
/** faker has no server, and supertest's is new for each request. */
const TALKING = NAMES.filter((name) => !/faker|supertest/.test(name))

// A client's state changes with use, so each process takes its hits before it makes a direct call.
const sourceOf = (
  [top, call],
  name,
) => `import fs from 'node:fs'; import { expect, test } from 'vitest'; import { createMemo } from 'testmemo'
  const { PG, WEB, STAGE } = process.env
  ${top}
  const call = async () => ${call}
  async function time(action, count) {
    const times = []
    for (let i = 0; i < count; i++) {
      ${top.includes('rewind') ? 'rewind()' : ''}
      const startedAt = performance.now()
      await action()
      times.push(performance.now() - startedAt)
    }
    return times.sort((a, b) => a - b)[count >> 1]
  }
  test('t', async () => {
    const { cached } = createMemo({ dir: '.cache/${name.replace(/\W/g, '')}' })
    const ask = STAGE.startsWith('replay') ? cached.replay : cached
    const statuses = new Set()
    const hit = async () => statuses.add((await ask.info(call)).status)
    const first = await time(hit, 1)
    // Like the suite that is measured, the one that records asks more than once.
    if (STAGE.endsWith('cold')) return void (await time(hit, 3))
    const repeated = { hit: await time(hit, 21), direct: await time(call, 21) }
    fs.appendFileSync('times', JSON.stringify([${JSON.stringify(name)}, { first, ...repeated, statuses: [...statuses].join() }]) + '\\n')
  }, 120_000)`

async function projectFor(env) {
  const files = Object.entries(CLIENTS).map(([name, each], i) => [`c${i}.test.js`, sourceOf(each, name)])
  const project = createProject(Object.fromEntries(files))
  const { generatePrisma } = await importSupport('prisma.ts')
  await generatePrisma(project.dir)
  return async (STAGE, names) => {
    const chosen = names.map((name) => `c${Object.keys(CLIENTS).indexOf(name)}.test.js`)
    project.write('times', '')
    const args = ['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1', ...chosen]
    const child = spawn(process.execPath, args, {
      cwd: project.dir,
      env: { ...process.env, ...env, STAGE },
      stdio: ['ignore', 'ignore', 'inherit'],
    })
    assert.deepEqual(await once(child, 'exit'), [0, null])
    const times = fs.readFileSync(path.join(project.dir, 'times'), 'utf8').split('\n').filter(Boolean).map(JSON.parse)
    return Object.fromEntries(times)
  }
}

function* summed(work, times, names, target) {
  const rows = names.map((name) => {
    assert.equal(times[name].statuses, 'hit', name)
    return row(`${work}: ${name}`, { testmemo: times[name].hit, 'a direct call': times[name].direct })
  })
  yield* rows
  const ranked = rows.filter((_, i) => TALKING.includes(names[i])).sort((a, b) => a.ratio - b.ratio)
  if (ranked.length > 0) yield { ...ranked[ranked.length >> 1], work: `${work}, the median client`, target }
}

export async function* clients() {
  const { startApi, startPostgres } = await importSupport('servers.ts')
  const [postgres, api] = [await startPostgres(), await startApi()]
  try {
    await postgres.sql(
      `create table answers (q varchar(9) primary key, said text); insert into answers values ('a', 'yes')`,
    )
    const env = { PG: postgres.url, WEB: api.url }
    const run = await projectFor(env)
    await run('cold', NAMES)
    yield* summed('Repeat hit', await run('warm', NAMES), NAMES)
    await run('replay cold', TALKING)
    yield* summed('Replayed', await run('replay', TALKING), TALKING, 1)
  } finally {
    api.stop()
    await postgres.stop()
  }
}

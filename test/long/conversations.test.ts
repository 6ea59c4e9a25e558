// Random test files against a server with state. The oracle is the same files with --no-memo.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { startApi } from '../support/api.ts'
import { createProject } from '../support/project.ts'
import { firstRunner } from '../support/runners.ts'

const SEED = Number(process.env.E2E_SEED ?? 20_261_224)
const FILES = 16

// A chain of steps sees only its own records, so what it is told does not depend on the chains beside it.
const STEPS = `import { note, read } from 'probe'
  export function stepsFor(collection, url) {
    const names = JSON.parse(read('names.json'))
    async function send(method, path, body, query) {
      const response = await fetch(url + '/' + collection + path + '?' + query, { method, body: JSON.stringify(body), headers: { 'content-type': 'application/json' } })
      return { status: response.status, body: await response.json() }
    }
    const chains = {}
    async function run(chain, steps) {
      const [ids, told] = [(chains[chain] ??= []), []]
      const seen = ({ id, name }) => [ids.indexOf(id), name?.replace(/~.*/, '')]
      for (const { kind, which, wait, name: given } of steps) {
        const name = chain + ':' + (given === 'random' ? '~' + Math.random() : given === 'listed' ? names[0] : given)
        const ask = (method, path, body, more = '') => send(method, path, body, 'wait=' + wait + more)
        const list = async () => (await ask('GET', '')).body.filter((each) => each.name.startsWith(chain + ':'))
        const one = '/' + ids[which % ids.length]
        if (kind === 'list') told.push((await list()).map(seen))
        else if (kind === 'quiet') ids.push((await ask('POST', '', { name }, '&quiet').then(list)).at(-1).id)
        else if (kind === 'POST' || ids.length === 0) told.push([ids.push((await ask('POST', '', { name })).body.id), new Set(ids).size])
        else told.push(await ask(kind, one, kind === 'PUT' ? { name } : undefined).then(({ status, body }) => [status, seen(body)]))
      }
      return told
    }
    return (title, all) => async () => {
      const told = await Promise.all(all.map((steps, chain) => run(chain, steps))).catch((error) => {
        note([collection, title, String(error.cause?.code ?? error.code)])
        throw error
      })
      note([collection, title, told])
    }
  }`

const stepOf = (names) =>
  fc.record({
    kind: fc.constantFrom('POST', 'POST', 'quiet', 'list', 'list', 'GET', 'PUT', 'DELETE'),
    which: fc.nat(3),
    wait: fc.constantFrom(0, 0, 0, 5, 30),
    name: fc.constantFrom(...names),
  })
const chainsOf = (names) =>
  fc.array(fc.array(stepOf(names), { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 })
const planOf = (names) =>
  fc.record({
    hooks: fc.dictionary(fc.constantFrom('beforeAll', 'beforeEach', 'afterEach', 'afterAll'), chainsOf(names), {
      maxKeys: 2,
    }),
    tests: fc.array(chainsOf(names), { minLength: 2, maxLength: 4 }),
  })

/** Half of the servers' ids are random, and a quarter of the files send random names. */
const files = Array.from({ length: FILES }, (_, i) => ({
  collection: `${i % 2 ? 'random' : 'counted'}${i}`,
  isSteady: i % 8 < 6,
}))

function sourceOf({ collection, isSteady }, seed, url) {
  const names = ['matte', 'gloss', 'listed', ...(isSteady ? [] : ['random'])]
  const [{ hooks, tests }] = fc.sample(planOf(names), { seed, numRuns: 1 })
  return [
    `import { stepsFor } from './steps.js'; const steps = stepsFor('${collection}', '${url}')`,
    ...Object.entries(hooks).map(([hook, chains]) => `${hook}(steps('${hook}', ${JSON.stringify(chains)}))`),
    ...tests.map((chains, i) => `test('t${i}', steps('t${i}', ${JSON.stringify(chains)}))`),
  ].join('\n')
}

describe.each(firstRunner)('$id', (runner) => {
  test('each test is told what it is told with --no-memo, through edits and filters', async () => {
    const api = await startApi()
    const sources = (some, seed) =>
      Object.fromEntries(
        some.map((file) => [`${file.collection}.test.js`, sourceOf(file, seed + files.indexOf(file), api.url)]),
      )
    const project = createProject(
      { 'steps.js': STEPS, 'names.json': '["ash"]', ...sources(files, SEED) },
      {
        runner,
        settings: api.settings,
        config: runner.kind === 'vitest' ? "pool: 'threads', testTimeout: 30_000" : 'testTimeout: 30_000',
      },
    )
    async function observe(...args) {
      const { notes, sent, output } = await api.run(project, ...args, { fails: 'maybe' })
      const told = (file) => notes.filter(([collection]) => collection === file.collection)
      return { told, output, sentBy: (file) => sent.filter((each) => each.split('/')[1] === file.collection) }
    }
    /** The files that have had rule 5's failure since they were last edited. */
    const failed = new Set()
    let failures = 0
    async function compare(oracle, ...args) {
      const run = await observe(...args)
      for (const file of files) {
        const at = run.told(file).findIndex(([, , told]) => told === 'TESTMEMO_CONVERSATION')
        const upTo = (told) => (at < 0 ? told : told.slice(0, at))
        expect(upTo(run.told(file)), `${file.collection}\n${run.output}`).toEqual(upTo(oracle.told(file)))
        const id = `${file.collection} ${args.includes('-t')}`
        if (at >= 0) expect(failed.size, `${id} failed twice`).toBeLessThan(failed.add(id).size)
        failures += Number(at >= 0)
      }
      expect(api.strays).toEqual([])
      return run
    }
    const steady = files.filter(({ isSteady }) => isSteady)

    let oracle = await observe('--no-memo')
    expect(files.flatMap(oracle.told).length).toBeGreaterThan(2 * FILES)
    await compare(oracle)
    const warm = await compare(oracle, '--explain-memo')
    expect(steady.flatMap(warm.sentBy), warm.output).toEqual([])

    const filter = ['-t', 't1']
    const filtered = await observe('--no-memo', ...filter)
    await compare(filtered, ...filter)
    expect(steady.flatMap((await compare(filtered, ...filter)).sentBy)).toEqual([])
    const frozen = await observe('--frozen-memo')
    expect(steady.map(frozen.told), frozen.output).toEqual(steady.map(oracle.told))

    const edited = files.filter((_, i) => i % 3 === 0)
    project.write(sources(edited, SEED + 1000))
    for (const { collection } of edited) failed.delete(`${collection} false`)
    oracle = await observe('--no-memo')
    const { sentBy } = await compare(oracle)
    expect(steady.filter((file) => !edited.includes(file)).flatMap(sentBy)).toEqual([])

    // No stack has this file, so the conversations differ half-way.
    project.write({ 'names.json': '["tin"]' })
    failed.clear()
    oracle = await observe('--no-memo')
    expect((await compare(oracle, '--explain-memo')).output).toMatch(/so testmemo sent \d+ replayed change/)
    await compare(oracle)
    await compare(oracle)
    expect(failures).toBeGreaterThan(0)
  }, 600_000)
})

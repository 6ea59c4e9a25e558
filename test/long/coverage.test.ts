import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { compareWithNoMemo, coverageArgs, differences, observe, withProviders } from '../support/differential.ts'
import { rewriteEffects } from '../support/entries.ts'
import { TRANSFORMS } from '../support/identity.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { bothRunners, isAll, runners, vitests } from '../support/runners.ts'

const PRICE = `import { cached } from 'testmemo'
import { note, sleep } from 'probe'
import { Band, refuse, Tariff } from './all'

export async function price(kilos: number, band: Band = Band.Low): Promise<number> {
  note('ran')
  await sleep(5)
  if (kilos < 0) throw new RangeError('too light')
  if (kilos > 1000) refuse()
  const fees = [1, 2].map((fee) => (band === Band.High ? fee * 2 : fee))
  return new Tariff(4).of(kilos) + fees.reduce((a, b) => a + b)
}

export function makeQuotes(kilos: number) {
  const cheap = async () => (await cached(price, kilos)) ?? 0
  const unused = () => 'never'
  return { cheap, unused }
}`

const FILES = {
  'src/price.ts': PRICE,
  'src/all.ts': "export { Band, refuse, Tariff } from './tariff'",
  'src/tariff.ts': `export enum Band { Low, High }
    export const refuse = () => { throw new RangeError('too heavy') }
    export class Tariff {
      #uses = 0
      constructor(private readonly rate: number) {}
      of(kilos: number) { return kilos > 10 || this.#uses++ > 0 ? kilos * (this.rate - 1) : kilos * this.rate }
    }`,
  'a.test.ts': `${PRELUDE} import { makeQuotes, price } from './src/price'; import { Band } from './src/tariff'
    test('direct', async () => { await expect(price(-1)).rejects.toThrow() })
    test('cached', async () => { expect(await cached(price, 20, Band.High)).toBe(66) })
    test('nested', async () => { expect(await cached(makeQuotes(5).cheap)).toBe(23) })`,
}

const ranIn = ({ notes }) => notes.filter((each) => each === 'ran').length

const setups = withProviders(bothRunners).flatMap((how) => {
  const transforms = how.runner.kind === 'jest' ? ['babel-jest', ...(isAll ? ['ts-jest, down-levelled'] : [])] : []
  const of = (name) => ({
    ...how,
    id: `${how.id} and ${name}`,
    config: `transform: { '\\\\.ts$': ${TRANSFORMS[name]} }`,
  })
  return transforms.length > 0 ? transforms.map(of) : [how]
})

test.each(setups)('$id: hits keep the counts, after edits elsewhere and in another checkout', async (how) => {
  const project = createProject(FILES, how)
  function edit() {
    project.edit('src/price.ts', 'import { Band', "import { sep } from 'node:path'\nimport { Band")
    project.edit('src/price.ts', 'export async', 'export const first = (a?: string) => (a ? a : sep)\n\nexport async')
    project.edit('src/price.ts', "() => 'never'", '(n: number) => { for (;;) if (n--) return n }')
    project.edit('a.test.ts', "test('direct'", "test.skip('direct'")
  }
  const {
    differences: found,
    oracle,
    cold,
    warm,
    edited,
  } = await compareWithNoMemo(project, how, [{ name: 'edited', change: edit }])
  expect(found).toEqual([])
  expect([oracle, cold, warm, edited].map(ranIn)).toEqual([3, 3, 1, 0])
  expect(oracle.counts.map(([, count]) => count)).toEqual(expect.arrayContaining([0, 1, 3]))

  const moved = createProject(Object.fromEntries(Object.keys(FILES).map((name) => [name, project.read(name)])), how)
  fs.cpSync(project.cacheDir, moved.cacheDir, { recursive: true })
  const there = await observe(moved, how)
  expect([there.summary, differences(edited, there)]).toEqual(['2 hits, 0 misses', []])
})

const SMALL = {
  'src/price.js': 'export async function price(kilos) {\n  const base = kilos * 4\n  return base + base / 10\n}',
  'helper.js': 'export const double = (n) => n * 2',
  'a.test.js': `${PRELUDE} import { price } from './src/price.js'; import { double } from './helper.js'
    const say = ({ status, reason }) => note(reason ?? status)
    test('t', async () => {
      say(await cached.with({ ignore: process.env.IGNORE }).info(price, 5))
      say(await cached.info(double, 5))
    })`,
}

describe.each(withProviders(runners))('$id', (how) => {
  const { runner, provider } = how

  test('a threshold holds, and an entry with no counts runs once more where it reaches measured code', async () => {
    const config =
      runner.kind === 'vitest'
        ? 'coverage: { thresholds: { lines: 100 } }'
        : 'coverageThreshold: { global: { lines: 100 } }'
    const project = createProject(SMALL, { runner, config })
    const covered = (...more) => project.run(...coverageArgs(runner, provider), ...more)
    await project.run()
    const frozen = await covered('--frozen-memo', { fails: true })
    expect(frozen.notes).toEqual(['hit', 'hit'])
    expect(frozen.output).toContain(
      'lack the coverage of 1 cached call. To record it, run once with coverage and without',
    )
    expect((await covered({ env: { IGNORE: 'the coverage' }, fails: true })).notes).toEqual(['hit', 'hit'])
    expect((await covered()).notes).toEqual(['no coverage recorded', 'hit'])
    for (const run of [await covered('--frozen-memo'), await project.run()]) {
      expect([run.notes, run.output]).toEqual([['hit', 'hit'], expect.not.stringContaining('warning')])
    }
    expect(project.entries()).toHaveLength(2)
    // The helper was not measured when its entry was written.
    const wider = await project.run(...coverageArgs(runner, provider, '**/{price,helper}.js'))
    expect(wider.notes).toEqual(['hit', 'no coverage recorded'])
  })

  test('counts that are damaged are as good as none', async () => {
    const damages = [
      (rows) => rows.map(([, ...rest]) => ['0123456789ab', ...rest]),
      (rows) => rows.map((row) => [...row.slice(0, -2), 1e6, 1]),
      (rows) => rows.map((row) => [...row.slice(0, -1), -9]),
      (rows) => rows.map((row) => [...row.slice(0, -1), '1']),
      (rows) => rows.map((row) => row.slice(0, -1)),
      () => [],
      () => null,
    ]
    const source = `${PRELUDE} import { price } from './src/price.js'
      test('t', async () => { for (let i = 0; i < ${damages.length}; i++) note((await cached.info(price, i)).reason) })`
    const project = createProject({ ...SMALL, 'a.test.js': source }, { runner })
    const cold = await observe(project, how)
    const left = [...damages]
    rewriteEffects(project, (effects) => {
      const [counts] = Object.values(effects.coverage)
      counts['src/price.js'] = left.pop()(counts['src/price.js'])
      return effects
    })
    const damaged = await observe(project, how)
    expect([damaged.notes, differences(cold, damaged)]).toEqual([damages.map(() => 'no coverage recorded'), []])
  })
})

describe.each(vitests)('$id', (runner) => {
  test("an entry keeps each provider's counts", async () => {
    const project = createProject(SMALL, { runner })
    const said = []
    for (const provider of ['v8', 'istanbul', 'v8']) said.push((await observe(project, { runner, provider })).notes[0])
    expect(said).toEqual(['no earlier entry', 'no coverage recorded', 'hit'])
  })

  test('under a custom provider calls run, and the summary says so once', async () => {
    const files = {
      ...SMALL,
      'b.test.js': SMALL['a.test.js'],
      'own.js': `const methods = ['clean', 'onAfterSuiteRun', 'generateCoverage', 'reportCoverage'].map((name) => [name, () => {}])
        let options
        export default { getProvider: () => ({ ...Object.fromEntries(methods), name: 'own', initialize: ({ config }) => { options = config.coverage }, resolveOptions: () => options }) }`,
    }
    const project = createProject(files, {
      runner,
      config: "coverage: { provider: 'custom', customProviderModule: './own.js' }",
    })
    await project.run()
    const { summary, output } = await project.run('--coverage.enabled')
    expect(summary).toBe('0 hits, 4 misses')
    expect(output.match(/warning: .*/g)).toEqual([
      expect.stringContaining("coverage by Vitest's custom provider cannot be recorded"),
    ])
  })

  const ways = {
    threads: ['--pool=threads'],
    vmThreads: ['--pool=vmThreads'],
    'no isolation': ['--no-isolate'],
    'no plugin': [],
  }
  test.runIf(isAll).each(Object.keys(ways))('V8 counts hold with %s', async (way) => {
    const files = { ...FILES, 'b.test.ts': FILES['a.test.ts'].replace('20, Band.High)).toBe(66)', '2)).toBe(11)') }
    const project = createProject(files, { runner, plugin: way !== 'no plugin' })
    const { differences: found, warm } = await compareWithNoMemo(project, {
      runner,
      provider: 'v8',
      args: ['--maxWorkers=1', ...ways[way]],
    })
    expect([found, warm.summary]).toEqual([[], '4 hits, 0 misses'])
  })
})

describe.each(runners)('$id', (runner) => {
  test("a folder's set-up and a stream keep their counts too", async () => {
    const files = {
      'src/make.js': `import fs from 'node:fs/promises'
        export async function fill(dir) { for (const name of ['a', 'b']) await fs.writeFile(dir + '/' + name, name) }
        export async function* count(n) { while (n > 0) yield n-- }`,
      'a.test.js': `${PRELUDE} import { count, fill } from './src/make.js'
        test('folder', async () => expect(read((await cached.dir(fill)).path + '/b')).toBe('b'))
        test('stream', async () => { for await (const n of await cached(count, 3)) await sleep(n) })`,
    }
    const { differences: found, warm } = await compareWithNoMemo(createProject(files, { runner }), {
      runner,
      provider: 'v8',
    })
    expect([found, warm.summary]).toEqual([[], '2 hits, 0 misses'])
  })

  test('a call that asks a measured server in its own process runs, and one that waits for another hits', async () => {
    const files = {
      'src/app.js': `import { createServer } from 'node:http'
        export const app = createServer((request, response) => response.end(request.url === '/a' ? 'a' : 'other'))
        export async function ask(url) { let all = ''; for (let i = 0; i < 5; i++) all += await (await fetch(url)).text(); return all }`,
      'a.test.js': `${PRELUDE} import { app, ask } from './src/app.js'; import { createServer } from 'node:http'
        const plain = createServer((_, response) => response.end('plain'))
        const urlOf = (server) => 'http://127.0.0.1:' + server.address().port + '/a'
        beforeAll(() => Promise.all([app, plain].map((server) => new Promise((done) => server.listen(0, '127.0.0.1', done)))))
        afterAll(() => [app, plain].forEach((server) => server.close().closeAllConnections()))
        test('own', () => cached.with({ key: () => 'own' })(fetch, urlOf(app)))
        test('other', async () => { await ask(urlOf(plain)); await cached.with({ key: () => 'other' })(ask, urlOf(plain)) })`,
    }
    const { differences: found, warm } = await compareWithNoMemo(createProject(files, { runner }), {
      runner,
      provider: 'v8',
    })
    expect([found, warm.summary]).toEqual([[], '1 hit, 1 miss'])
    expect(warm.output).toContain('a.test.js:6 fetch runs under coverage: other measured code ran at the same time.')
  })
})

test('under NODE_V8_COVERAGE, which no adapter reads, calls run', async () => {
  const project = createProject({ 'main.mjs': `${PRELUDE} note((await cached.info(() => 1)).reason)` })
  await project.node('main.mjs')
  const { notes } = await project.node('main.mjs', { env: { NODE_V8_COVERAGE: 'out' } })
  expect(notes).toEqual(['coverage by NODE_V8_COVERAGE cannot be recorded'])
})

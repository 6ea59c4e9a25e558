// Seeded random test files, each with measured modules of its own, and edits to them. Some of their tests fail.
import { randomFunction, seeded } from './random-code.ts'

const FIXED = `export async function slow(n) { await sleep(3); return work(n) }
export const nesting = async (n) => (await cached(work, n)) + helper(n + 1)
export async function sorting(list) { await null; list.sort(); return list.length }
export async function announcing(n, tell) { for (let i = 0; i < n; i++) tell(i); return n }
let isReady = false
export function guarded(n) { if (isReady) return n; isReady = true; return helper(n) && n }
let table
export function lazily(n) { table ??= Array.from({ length: 3 }, (_, i) => helper(i)); return table[n % 3] }`

const TWIN = 'export const twin = (n) => (n % 2 ? n + 1 : n - 1)'

/** Each gives a test's body. `n` is a small number, and `see` notes a value under the test's name. */
const BODIES = {
  call: ({ n }) => `see(await cached(lib.work, ${n})); see(await cached(lib.work, ${n}))`,
  sync: ({ n }) => `see(cached.sync(lib.helper, ${n}))`,
  direct: ({ n }) => `see(await lib.work(${n}))`,
  nested: ({ n }) => `see(await cached(lib.nesting, ${n}))`,
  named: ({ n, id }) => `see(await cached.with({ name: 'work ${id}' })(lib.steady, ${n}))`,
  twins: ({ n }) =>
    `see([await cached(left.twin, ${n}), await cached(right.twin, ${n}), await cached(right.twin, ${n})])`,
  overlap: ({ n }) => `see(await Promise.all([cached(lib.slow, ${n}), cached(lib.slow, ${n + 1})]))`,
  beside: ({ n }) =>
    `const both = cached(lib.slow, ${n + 10}); await null; see([await lib.work(${n + 1}), await both])`,
  lazy: ({ n }) => `see([await cached(lib.lazily, ${n}), lib.lazily(${n + 1})])`,
  guarded: ({ n }) => `await cached(lib.guarded, ${n}); lib.guarded(${n})`,
  importing: ({ n, id }) => `see(await cached(async (k) => (await import('./src/late${id}.js')).rate * k, ${n}))`,
  counted: ({ n, isWrong }) =>
    `expect.assertions(${isWrong ? 1 : 3}); expect(await cached(async (k) => { expect(k).toBe(k); await sleep(1); expect(await lib.work(k)).not.toBeNaN(); return k }, ${n})).toBe(${n})`,
  any: ({ n }) => `expect.hasAssertions(); await cached((k) => cached(() => { expect(k).toBe(k) }), ${n})`,
  soft: ({ n, isWrong, isVitest }) =>
    `await cached((k) => { ${isVitest ? `expect.soft(k).toBe(${n + isWrong})` : `expect(k).toSoftlyBe(${n + isWrong})`}; return k }, ${n})`,
  snapshot: ({ n }) =>
    `expect(await cached((k) => { expect('in ' + k).toMatchSnapshot(); return 'out ' + k }, ${n})).toMatchSnapshot()`,
  mutation: ({ n }) =>
    `const list = [${n}, 3, 1]; await cached(lib.sorting, list); expect(list).toEqual(list.toSorted())`,
  spy: ({ n }) =>
    `const spy = mock.fn(); await cached(lib.announcing, ${n + 1}, spy); expect(spy).toHaveBeenCalledTimes(${n + 1})`,
  callback: ({ n }) =>
    `const told = []; await cached(lib.announcing, ${n + 1}, (i) => { told.push(i) }); expect(told).toHaveLength(${n + 1})`,
  flag: ({ n }) =>
    `let last; const tell = (i) => { last = i }; await cached(lib.announcing, ${n + 1}, tell); expect(last).toBe(${n}); await cached(lib.announcing, ${n + 1}, tell)`,
  uncalled: () => 'const told = []; await cached(lib.announcing, 0, mock.fn((i) => { told.push(i) })); see(told)',
  pure: ({ n }) => `see(await cached(lib.announcing, ${n}, (i) => i * 2))`,
}

/** Jest shares one count of assertions, and both runners one list of snapshots, among concurrent tests. */
const SAFE_BESIDE_OTHERS = ['call', 'direct', 'nested', 'overlap', 'mutation', 'spy', 'callback', 'pure']

function randomTests(random, id, kinds, { kind, major }) {
  const { below, pick, times } = random
  const isVitest = kind === 'vitest'
  const body = (name, which, n = below(7)) =>
    `const see = seeing('${name}'); ${BODIES[which]({ n, id, isVitest, isWrong: Number(below(3) === 0 || name.endsWith('soft')) })}`
  const any = () => pick(Object.keys(BODIES))
  const forms = {
    each: (name) =>
      `test.each([${times(2, (i) => 2 * below(3) + i)}])('${name} %i', async (k) => seeing('${name}')(await cached(lib.work, k)))`,
    hooks: (name) => `describe('${name}', () => {
      ${pick(['beforeAll', 'beforeEach', 'afterEach', 'afterAll'])}(async () => { ${body(name, pick(['call', 'nested', 'callback', 'overlap']))} })
      ${times(2, (i) => `test('${i}', async () => { ${body(`${name} ${i}`, any())} })`).join('\n')}
    })`,
    concurrent: (name) =>
      `describe('${name}', () => {\n${times(3, (i) => {
        const which = pick([...SAFE_BESIDE_OTHERS, ...(isVitest ? ['counted', 'any', 'soft', 'counted'] : [])])
        return `test.concurrent('${i}', async (${isVitest ? '{ expect }' : ''}) => { await sleep(${below(4)}); ${body(`${name} ${i}`, which)} })`
      }).join('\n')}\n})`,
    // Jest 29 does not run a concurrent test again.
    retry: (name) => `describe('${name}', () => {
      test${isVitest || major > 29 ? '.concurrent' : ''}('flaky', ${isVitest ? '{ retry: 1 }, ' : ''}async () => {
        await sleep(10)
        if ((await cached(async () => tick('${name}'))) < 2) throw new Error('not ready')
      })
      test.concurrent('neighbour', () => sleep(80))
    })`,
  }
  return kinds(Object.keys({ ...BODIES, ...forms })).map((which, i) => {
    const name = `f${id} ${pick(['red', 'blue'])} ${i} ${which}`
    return { which, code: forms[which]?.(name) ?? `test('${name}', async () => { ${body(name, which)} })` }
  })
}

function testFile(id, tests, { kind }) {
  const jest = `jest.retryTimes(${Number(tests.some(({ which }) => which === 'retry'))}, { retryImmediately: true })
    expect.extend({ toSoftlyBe(given, wanted) { this.dontThrow(); return { pass: given === wanted, message: () => 'differs' } } })`
  const code = tests.map((test) => test.code).join('\n')
  const twins = `import * as left from './src/left${id}.js'; import * as right from './src/right${id}.js'`
  return `import { cached } from 'testmemo'; import { note, sleep, tick } from 'probe'
    import * as lib from './src/lib${id}.js'; ${code.includes('.twin') ? twins : ''}
    const mock = ${kind === 'vitest' ? 'vi' : 'jest'}
    const seeing = (sees) => (value) => { note({ sees, value }) }
    ${kind === 'jest' ? jest : ''}
    ${code}`
}

const fewKinds = (all, { below, pick, times }) => times(2 + below(3), () => pick(all))

/** With `together`, so many files are imported by one that the runner is given: starting one takes longer than its tests. */
export function randomSuite(seeds, runner, { together = 1, choose = fewKinds } = {}) {
  const [files, shifted, changed] = [{}, {}, {}]
  for (const id of seeds) {
    const random = seeded(id)
    const { below } = random
    const helper = () => `export ${randomFunction(random, 'helper')}`
    const parts = [
      `import { cached } from 'testmemo'; import { sleep } from 'probe'`,
      helper(),
      `export ${randomFunction(random, 'steady')}`,
      `export ${randomFunction(random, 'work', { isAsync: true, helpers: ['helper'] })}`,
      FIXED,
    ]
    const tests = randomTests(random, id, (all) => choose(all, random, id), runner)
    const [lib, test, entry] = [`src/lib${id}.js`, `f${id}.js`, `all${Math.floor(id / together)}.test.js`]
    files[entry] = `${files[entry] ?? ''}import './${test}'\n`
    files[lib] = parts.join('\n')
    files[test] = testFile(id, tests, runner)
    const small = { left: TWIN, right: TWIN, late: `export const rate = [1, 2].length > 1 ? ${id} : 0` }
    for (const [name, code] of Object.entries(small)) {
      if (files[test].includes(`src/${name}`)) files[`src/${name}${id}.js`] = code
    }

    const longer = parts.toSpliced(1 + below(3), 0, `// A comment.\nexport ${randomFunction(random, 'added')}`)
    shifted[lib] = longer.join('\n')
    shifted[test] = testFile(
      id,
      tests.filter(({ which }, i) => i === 0 || (which !== 'direct' && below(4) > 0)),
      runner,
    )
    if (below(2)) changed[lib] = longer.map((part) => (part === parts[1] ? helper() : part)).join('\n')
  }
  const edits = [
    { name: 'with code added and tests removed', write: shifted },
    { name: 'with helpers changed too, and filtered', write: { ...shifted, ...changed }, args: ['-t', 'red'] },
  ]
  return { files, edits }
}

/** The retry has a file to itself, since Jest would retry the other tests too, and so hide a hit that failed one. */
export const suiteOfEveryKind = (runner) =>
  randomSuite([1000, 1001], runner, {
    choose: (all, _, id) => all.filter((kind) => (kind === 'retry') === (id === 1001)),
  })

import { describe, expect, test } from 'vitest'
import { until } from '../support/process.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { isAll, runners } from '../support/runners.ts'

const source = `${PRELUDE}
function users() { return note('users') }
function orders() { return note('orders') }
test('t', async () => {
  await cached(users)
  await cached.with({ tags: ['billing'] })(orders)
})`
const files = { 'a.test.js': source, 'b.test.js': source }

describe.each(runners)('$id', (runner) => {
  const ways = {
    'the testmemo command': (project, flag) => project.run('--maxWorkers=2', flag),
    TESTMEMO: (project, _, word) => project.runDirectly('--maxWorkers=2', { env: { TESTMEMO: word } }),
    ...(runner.kind === 'vitest' && {
      'after --': (project, flag) => project.runDirectly('--maxWorkers=2', '--', flag),
    }),
  }

  test.each(Object.keys(ways).slice(0, isAll ? undefined : 1))('each flag, by %s', async (way) => {
    const project = createProject(files, { runner })
    const run = async (flag, word) => {
      const result = await ways[way](project, flag, word)
      return { ...result, ran: result.notes.sort().join() }
    }
    expect(await run('--no-memo', 'Off\r')).toMatchObject({ ran: 'orders,orders,users,users', summary: undefined })
    expect(project.exists('node_modules/.cache/testmemo')).toBe(false)
    await project.runDirectly()
    expect(await run('--refresh-memo', 'refresh')).toMatchObject({ ran: 'orders,users', summary: '2 hits, 2 misses' })
    expect((await run('--refresh-memo=billing', 'refresh=billing')).ran).toBe('orders')
    expect((await run('--refresh-memo=User', 'refresh=User')).ran).toBe('users')
    project.edit('a.test.js', "note('users')", "note('users') + 1")
    project.write({ 'b.test.js': project.read('a.test.js') })
    const { output } = await run('--explain-memo', 'explain')
    expect(output).toMatch(/^testmemo {2}[ab]\.test\.js:5 users: miss, code of users changed$/m)
    expect(output).toContain('testmemo  a.test.js:6 orders: hit')
    expect(await run('--clear-memo', ' Clear ')).toMatchObject({ ran: 'orders,users', summary: '2 hits, 2 misses' })
    expect(project.entries()).toHaveLength(2)
  })

  test('an unknown flag or word stops the run before any test, and suggests the nearest', async () => {
    const project = createProject(files, { runner })
    for (const result of [
      await project.run('--claer-memo', { fails: true }),
      await project.runDirectly({ env: { TESTMEMO: 'claer' }, fails: true }),
    ]) {
      expect(result.output).toMatch(/TESTMEMO_UNKNOWN_FLAG.*\n\s*Did you mean (--)?clear/)
      expect(result.notes).toEqual([])
    }
  })

  test("the command passes on the runner's arguments, exit code and signals", async () => {
    const tests = `${PRELUDE} test('a b', () => note('a b') && undefined); test('fails', () => expect(1).toBe(2)); test('hangs', () => until(note('hangs')), 60000)`
    const project = createProject({ 'a.test.js': tests }, { runner })
    expect((await project.run('-t', 'a b', '--no-memo')).notes).toEqual(['a b'])
    expect((await project.run('-t', 'fails', { fails: true })).code).toBe(1)
    const running = project.run('-t', 'hangs', { fails: true })
    await until(() => running.notesSoFar().length > 0)
    running.child.kill('SIGTERM')
    project.write({ hangs: '' })
    const { code, signal } = await running
    expect(signal ?? code).toBeOneOf(['SIGTERM', 143])
  })

  test('an input that differs on every run is pointed out, with the line that fixes it', async () => {
    const volatile = `${PRELUDE} const server = { port: process.env.PORT }
      test('t', async () => { for (const n of [1, 2]) await cached.with({})(function load(m) { return server.port && m }, n) })`
    const project = createProject({ 'a.test.js': volatile }, { runner })
    const run = (PORT) => project.run({ env: { PORT } })
    for (const port of ['40001', '40002']) expect((await run(port)).output).not.toContain('ignore')
    const { output } = await run('40003')
    expect(output).toContain(
      "a.test.js:2 load missed two runs in a row because of server.port. If the result does not depend on that, add ignore: ['server.port']",
    )
    const why = await project.testmemo('why')
    expect(why.stdout).toContain('a.test.js:2 load: miss, captured server.port changed')
    expect(output + why.stdout).not.toContain('4000')
    project.edit('a.test.js', 'with({})', "with({ ignore: ['server.port'] })")
    await run('40004')
    expect((await run('40005')).summary).toBe('2 hits, 0 misses')
  })
})

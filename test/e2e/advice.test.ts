// Whatever testmemo advises is followed to the letter. It must end the trouble in one step, and a breaking edit must
// still be a miss.
import { describe, expect, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { runners } from '../support/runners.ts'

// `PORT` is new on each run, and `EDIT` is 1 until the breaking edit. Each defines `f`, and may define `args`.
const VOLATILE = {
  'a variable': ['const port = PORT; const f = () => port && EDIT', ['port']],
  "a field of the project's object": [
    'const config = { db: { port: PORT, n: EDIT } }; const f = () => ({ ...config.db }).n',
    ['config.db.port'],
  ],
  "an argument's field": ['const f = (o) => o.n; const args = [{ n: EDIT, traceId: PORT }]', ['args[0].traceId']],
  'an environment variable': ['const f = () => process.env.PORT && EDIT', ['env.PORT']],
  "an axios instance's address": [
    `import axios from 'axios'; const http = axios.create({ baseURL: 'http://a:' + PORT, params: { n: EDIT } }); const f = () => http.getUri({ url: '/' }).at(-1)`,
    ['http.defaults.baseURL'],
  ],
  "a pool's port": [
    `import pg from 'pg'; const pool = new pg.Pool({ port: PORT, database: 'd' + EDIT }); const f = () => Object(pool).options.database`,
    ['pool.options.port'],
  ],
  'a whole argument': ['const f = (port, n) => n; const args = [PORT, EDIT]'],
  'a value that the result depends on': ['const port = PORT; const f = () => port + EDIT'],
  'an object': ['const ports = [PORT]; const f = () => ports.concat().length + EDIT'],
  'two values': ['const [port, pid] = [PORT, PORT + 1]; const f = () => port && pid && EDIT'],
  'one of two variables with one name': [
    'const make = (n) => () => n; const [a, b] = [make(PORT), make(EDIT)]; const f = () => a() && b()',
  ],
  "a library's variable": [
    `import _ from 'lodash'; const take = _.partial((port, n) => n, PORT, EDIT); const f = () => take()`,
  ],
}

// A class that is imported inside the function is not among its inputs, so it needs registering.
const MODELS = `export class Money { constructor(n) { this.n = n } }
  export class Order { constructor(n) { this.total = new Money(n) } }
  export class Row { constructor(n) { this.data = n } get n() { return this.data } }`

// Each is refused. Its second part is the code after following the message's fix, where there is one beside the options.
const REFUSED = {
  'a detached arrow': [
    'class S { n = EDIT; load = () => this.n }; const s = new S(); const f = s.load',
    ['Call it on the object', 'f = s.load', 'f = () => s.load()'],
  ],
  'a pending promise': [
    'const f = (p) => p; let args; beforeAll(async () => { args = [sleep(300).then(() => EDIT)] })',
    ['Await it first', '[sleep', '[await sleep'],
  ],
  eval: ['const f = () => eval("EDIT")'],
  'an iterator': ['const f = (it) => it.next().value; const args = [[EDIT].values()]'],
  'nested classes': [
    `import { Money, Order } from './models.js'; const f = async () => [new (await import('./models.js')).Order(EDIT)]; const view = ([order]) => order.total.n`,
  ],
  'a class with a getter': [
    `import { Row } from './models.js'; const f = async () => new (await import('./models.js')).Row(EDIT); const view = (row) => row.n`,
  ],
  'a function': ['const f = () => ({ n: EDIT, close() {} }); const view = (result) => result.n'],
  'a stream': [
    `import { Readable } from 'node:stream'; const f = () => ({ body: Readable.from([EDIT]) }); const view = (result) => result.body.read()`,
  ],
}
const WAYS = {
  'a detached arrow': ['fix', 'onRefusal'],
  'a pending promise': ['fix', 'onRefusal'],
  eval: ['onRefusal'],
  'an iterator': ['onRefusal'],
  'nested classes': ['registerType', 'plain', 'onRefusal'],
  'a class with a getter': ['registerType', 'onRefusal'],
  'a function': ['plain', 'onRefusal'],
  'a stream': ['onRefusal'],
}

/** A project in which each row is a module with a cache of its own, so that all of them share each run. */
function projectOf(rows, runner, cacheOf) {
  const modules = rows.map(({ code, options = '{}', first = '' }, i) => [
    `row${i}.js`,
    `${PRELUDE} const [PORT, EDIT] = [Number(process.env.PORT), Number(process.env.EDIT)]; ${code.replaceAll(/\bf\b/g, `f${i}`).replaceAll('models.js', `models${i}.js`)}; ${first}
    test('${i}', async () => {
      const info = await ${cacheOf(i)}.with(${options}).info(f${i}, ...(typeof args === 'undefined' ? [] : args)).catch((error) => error)
      note(info.status ? { status: info.status, seen: typeof view === 'undefined' ? info.value : view(info.value) } : { message: info.message })
    })`,
  ])
  const project = createProject(
    {
      ...Object.fromEntries(rows.map((_, i) => [`models${i}.js`, MODELS])),
      ...Object.fromEntries(modules),
      'a.test.js': modules.map(([name]) => `import './${name}'`).join('\n'),
    },
    { runner },
  )
  let port = 40_000
  return (EDIT = '1') => project.runDirectly({ env: { PORT: `${(port += 2)}`, EDIT } })
}

describe.each(runners)('$id', (runner) => {
  test('ignore is advised for one primitive only, by a path that leaves out nothing else', async () => {
    const rows = Object.values(VOLATILE).map(([code]) => ({ code }))
    const run = projectOf(rows, runner, () => 'cached')
    await run()
    await run()
    const advised = rows.map(() => undefined)
    for (const [, row, list] of (await run()).output.matchAll(/row(\d+)\.js.* add ignore: (\[.*\])/g)) {
      advised[row] = list
    }
    expect(advised).toEqual(Object.values(VOLATILE).map(([, paths]) => paths && `['${paths.join("', '")}']`))

    const followed = rows.flatMap((row, i) => (advised[i] ? { ...row, options: `{ ignore: ${advised[i]} }` } : []))
    const again = projectOf(followed, runner, () => 'cached')
    const [cold, warm, edited] = [(await again()).notes, (await again()).notes, (await again('2')).notes]
    expect(warm).toEqual(cold.map(({ seen }) => ({ status: 'hit', seen })))
    expect(edited.map(({ status, seen }) => [status, String(seen).at(-1)])).toEqual(followed.map(() => ['miss', '2']))
  })

  test('each remedy of a refusal works in one step, and leaves nothing out', async () => {
    const names = Object.keys(REFUSED)
    const { notes } = await projectOf(
      Object.values(REFUSED).map(([code]) => ({ code })),
      runner,
      () => 'cached',
    )()
    const followed = notes.flatMap(({ message }, i) => {
      const [code, [says, from, to] = []] = REFUSED[names[i]]
      expect(message).not.toMatch(/\b(ignore|name|key):/)
      const registrations = message.match(/registerType\(\w+\)/g)
      return [
        says && message.includes(says) && { way: 'fix', code: code.replace(from, to) },
        registrations && { way: 'registerType', code, first: registrations.join(';') },
        ...[...message.matchAll(/\{ (\w+): [^}]+\}/g)].map(([options, way]) => ({ way, code, options })),
      ].flatMap((row) => (row ? { ...row, name: names[i] } : []))
    })
    const waysOf = (name) => followed.filter((row) => row.name === name).map(({ way }) => way)
    expect(Object.fromEntries(names.map((name) => [name, waysOf(name)]))).toEqual(WAYS)

    const run = projectOf(followed, runner, (i) => `createMemo({ dir: '.cache/${i}' }).cached`)
    const [cold, warm, edited] = [await run(), await run(), await run('2')]
    expect(warm.notes).toEqual(followed.map(({ way }) => ({ status: way === 'onRefusal' ? 'miss' : 'hit', seen: 1 })))
    expect(edited.notes).toEqual(followed.map(() => ({ status: 'miss', seen: 2 })))
    expect(cold.output.match(/warning: .* runs without the cache: /g)).toHaveLength(names.length)
  })

  test('a set-up is never told to replay or to take a name, and a request to its own server is told not to replay', async () => {
    const source = `${PRELUDE} import http from 'node:http'
      const rows = Array.from({ length: 20_000 }, (_, id) => ({ id }))
      const cheapSetUp = () => Object(rows).length
      const live = () => ({ server: new http.Server() })
      const server = http.createServer((request, response) => response.end(String(Object(rows).length)))
      test('t', async () => {
        for (const refused of [cached(live), cached.dir(live)]) note(await refused.catch(({ message }) => message))
        await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
        const ask = async () => (await fetch('http://127.0.0.1:' + server.address().port + '/count')).text()
        // A first request is slow, and its hits would gain.
        await ask().then(ask)
        for (let i = 0; i < 20; i++) await cached.dir(cheapSetUp).then(() => cached.replay(ask))
        server.close().closeAllConnections()
      }, 60_000)`
    const { notes, output } = await createProject({ 'a.test.js': source }, { runner }).run()
    expect(notes[0]).toContain('use cached.replay')
    expect(notes[1]).toMatch(/\nReturn only the data that the test needs\. With \{ onRefusal/)
    expect(output).toMatch(/cheapSetUp costs more than it saves: .* hits\. Run this set-up without the cache\.$/m)
    expect(output).toMatch(/\/count costs more than it saves: .* hits\. Do not replay it, unless/)
  })

  test('a miss is blamed on what differs from the entry with the same arguments', async () => {
    const source = `${PRELUDE} let a, b
      const both = () => a + b
      function sum(text) { a = text.length; b = text[0]; return both() }
      test('t', async () => { for (const text of ['x', 'yy', 'zzz']) note((await cached.info(sum, text)).reason) })`
    const project = createProject({ 'a.test.js': source }, { runner })
    await project.runDirectly()
    expect((await project.runDirectly()).notes).toEqual([null, 'captured a changed, captured b changed', null])
  })

  test('a function with no name is shown by what it calls', async () => {
    const source = `${PRELUDE} import { pool } from './db.js'
      test('t', async () => { await cached(() => pool.query('secret', 1)); await cached(async () => (await pool.query('b')).length) })`
    const project = createProject(
      { 'a.test.js': source, 'db.js': 'export const pool = { query: (sql) => sql }' },
      { runner },
    )
    await project.run()
    project.edit('a.test.js', "'secret', 1", "'secret', 2")
    const { output } = await project.run('--explain-memo')
    expect(output).toContain('a.test.js:2 pool.query(…): miss, code of pool.query(…) changed')
    const command = async (...args) => (await project.testmemo(...args, '--dir', project.cacheDir)).stdout
    for (const text of [await command('ls'), await command('stats'), await command('ls', '--function', 'anonymous')]) {
      expect(text).toMatch(/pool\.query\(…\)[^]*3 entries/)
      expect(text).not.toMatch(/anonymous|secret/)
    }
  })
})

import { hash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { runSteps } from '../../packages/core/src/base/steps.ts'
import { encode } from '../../packages/core/src/codec/encode.ts'
import { packEntry } from '../../packages/core/src/codec/entry.ts'
import { Seal } from '../../packages/core/src/codec/seal.ts'
import { Tracer } from '../../packages/core/src/run/trace.ts'
import { SCAN_NOTE } from '../../packages/core/src/scan/result.ts'
import { DiskStore } from '../../packages/core/src/store/disk.ts'
import { startApi } from '../support/api.ts'
import { lacksChromium, openPage, startBrowser } from '../support/browser.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { dataIn, notesOf } from '../support/report.ts'
import { bothRunners, REPO } from '../support/runners.ts'
import { lacksMariadb, lacksPostgres, startMariadb, startMongo, startPostgres } from '../support/servers.ts'

const REPORT = 'testmemo-report.html'
const NO_CONFIG = { 'vitest.config.mjs': null, 'jest.config.cjs': null }
const HOSTILE = '</script><!--<img src=x onerror=alert(1)>\u001b[2J'
const AS_TEXT = HOSTILE.replace('\u001b', '\\u001b')

const FINDING = { kind: 'database', name: 'migrate', place: 'test/db.ts:12', role: 'set-up', ms: 4e4, files: 41 }
const scanWith = (text) => ({
  at: Date.now(),
  runner: 'vitest',
  exitCode: 0,
  files: 41,
  ms: 96e3,
  notWorth: ['1,840 quick queries'],
  findings: [
    {
      ...FINDING,
      gainMs: 38e3,
      text,
      code: 'await cachedDatabase(serverUrl, migrate)',
    },
  ],
})

describe.skipIf(lacksChromium)('the page', () => {
  let browser
  beforeAll(async () => {
    browser = await startBrowser()
  })
  afterAll(() => browser.close())

  async function open(project, { env, ...options } = {}) {
    const { stdout } = await project.testmemo('report', { env })
    const page = await openPage(browser, project.at(REPORT), options)
    const panel = () => page.getByRole('tabpanel').innerText()
    const tab = (name) => page.getByRole('tab', { name }).click().then(panel)
    async function entry(query) {
      await page.getByRole('searchbox').fill(query)
      await tab('Entries')
      await page.locator('.entry > button').first().click()
      return panel()
    }
    return { page, panel, tab, entry, stdout, html: project.read(REPORT) }
  }

  test.each(bothRunners)('shows a run of $id, whose tests load nothing of it', async (runner) => {
    const api = await startApi()
    const project = createProject(
      {
        'steps.js': `import { sleep } from 'probe'
          export async function seed() { await sleep(300); return { kiln: 'stoneware' } }
          export async function price() { await sleep(100); return 100 }`,
        'a.test.js': `${PRELUDE} import { price, seed } from './steps.js'
          test('a', async () => {
            await cached(seed); await cached(price)
            await cached.with({ onRefusal: 'run' })(function handler() { return () => 1 })
            note(Object.keys(process.getBuiltinModule('module')._cache).map((file) => file.split('testmemo/dist/')[1]).filter(Boolean))
          })`,
        'b.test.js': `${PRELUDE} ${api.client}
          test('b', async () => { await post('/jugs', { name: 'amphora' }); await get('/jugs/1') })`,
      },
      { runner, settings: api.settings },
    )
    await api.run(project)
    project.edit('steps.js', 'return 100', 'return 200')
    const { output, notes } = await api.run(project)
    expect(notes[0]).toContain('engine.cjs')
    expect(notes[0].filter((name) => /report|cli/.test(name))).toEqual([])
    const [, summary, balance] = /^testmemo {2}(3 hits, \d miss(?:es)?, ([\d.]+s) .*)/m.exec(output)
    expect(notesOf(project.cacheDir).read('last-run', 'trace').balance.amount).toBe(balance)
    notesOf(project.cacheDir).write('last-run', SCAN_NOTE, scanWith('migrate runs the same 214 statements'))

    const { page, panel, tab, entry, stdout } = await open(project)
    expect(stdout).toContain(summary)
    expect(await page.locator('.summary').innerText()).toBe(summary)
    expect((await page.locator('.figure').allInnerTexts()).slice(0, 2)).toEqual([balance, '3'])
    expect(await panel()).toMatch(/(Worker \d|Main)[^]*seed\s+1 hit\s+\d+ms saved[^]*POST 127.0.0.1\/jugs\s+1 hit/)
    expect(await panel()).toMatch(/Warnings and advice[^]*handler runs without the cache/)
    expect((await page.locator('.band').allInnerTexts()).sort()).toEqual(['a.test.js', 'b.test.js'])
    await page.locator('.lane', { hasText: 'a.test.js' }).focus()
    const calls = []
    for (let i = 0; i < 5; i++) {
      await page.keyboard.press('ArrowRight')
      calls.push(await page.locator('.detail').innerText())
    }
    expect(calls.join('\n')).toMatch(
      /hit seed took .* in a.test.js\nmiss price took (\d{3}ms|[\d.]+s), at .* in a.test.js/,
    )
    expect(await tab('Misses')).toMatch(/price\s+a.test.js:3\s+code of price changed/)
    expect(await tab('Not stored')).toMatch(/handler\s+a.test.js:4\s+.*function/)
    expect(await tab('Scan')).toMatch(/38s[^]*the same 214 statements[^]*cachedDatabase[^]*1,840 quick queries/)
    expect(await entry('STONEWARE')).toMatch(/seed[^]*\d+ B\s+[\d.]+m?s old[^]*code seed[^]*{ kiln: 'stoneware' }/)
    expect(await entry('amphora')).toMatch(/POST 127.0.0.1\/jugs change[^]*201 Created[^]*GET [^]*"name": "amphora"/)
  })

  test('works by keyboard, in both themes and at the width of a phone, and outlasts a frozen run', async () => {
    const project = createProject({
      ...NO_CONFIG,
      'main.mjs': `${PRELUDE} for (const name of process.argv.slice(2)) await cached.with({ name })(() => 'x'.repeat(300))`,
    })
    await project.node('main.mjs', 'glaze', 'kiln'.repeat(40))
    await project.node('main.mjs', 'glaze', { env: { TESTMEMO: 'frozen' } })
    const { page, panel } = await open(project, { viewport: { width: 390, height: 800 }, colorScheme: 'dark' })
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    const styleOf = (selector, name) =>
      page.locator(selector).evaluate((each, key) => getComputedStyle(each)[key], name)
    const selected = () => page.getByRole('tab', { selected: true }).innerText()
    expect((await page.locator('.figure').allInnerTexts()).slice(1, 3)).toEqual(['0', '2'])

    await press('/', ...'glaze')
    expect(await page.locator('.count').allInnerTexts()).toEqual(['1', '1', '0', '1', '0'])
    await press('z')
    expect(await panel()).toContain('Nothing matches')
    await press('Escape', 'Tab')
    expect(await styleOf('body', 'backgroundColor')).toBe('rgb(13, 17, 23)')
    await press('Enter')
    expect(await styleOf('body', 'backgroundColor')).toBe('rgb(246, 247, 249)')
    await press('Tab', 'ArrowRight')
    expect([await selected(), await styleOf(':focus', 'outlineStyle')]).toEqual(['Misses\n2', 'solid'])
    await press('End', 'ArrowLeft', 'Tab', 'Tab', 'Enter')
    expect(await panel()).toMatch(/kilnkiln[^]*'x{300}'/)
    for (const tab of await page.getByRole('tab').all()) {
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
      await tab.click()
    }
  })

  test('says when there is no run', async () => {
    const { panel, tab } = await open(createProject(NO_CONFIG))
    expect(await panel()).toContain('No run has been recorded')
    expect(await tab('Entries')).toContain('The cache has no entries')
  })

  test('keeps hostile text as text, and holds no redacted value, secret or password', async () => {
    const [TOKEN, secret] = ['tok"en-Qx7/Qx7+Qx7', 'Zr9 a long passphrase']
    const urls = ['postgres://ann:Pw3@db/x', 'redis://:a/Pw3@b@cache', 'http://db/?password=Pw3']
    const api = await startApi({
      echo: ({ headers }) => [
        200,
        { token: headers.token, urls, nested: encodeURIComponent(urls[0]), HOSTILE },
        { location: urls[0], auth: btoa(`Pw3:${headers.token}`) },
      ],
    })
    const project = createProject({
      ...NO_CONFIG,
      'main.mjs': `${PRELUDE} ${api.client} const { TOKEN, TESTMEMO_SECRET = '' } = process.env
        const [hostile, urls] = ${JSON.stringify([HOSTILE, urls])}
        await cached.with({ redact: ['TOKEN'] }).replay(() => get('/echo', { token: TOKEN }))
        await cached.with({ name: hostile, tags: [hostile] })(() => ({ [hostile]: new Error(hostile) }))
        await cached.with({ name: urls[0] + ' ' + TESTMEMO_SECRET })(() => [new URL(urls[0]), 'http://npm:4873/@scope/a', 'celadon'])
        await cached(function unprotected() { return [new Map([[TOKEN, Buffer.from(TOKEN)]]), btoa(TOKEN), TOKEN.repeat(9000)] })`,
    })
    await project.node('main.mjs', { env: { TOKEN } })
    notesOf(project.cacheDir).write('last-run', SCAN_NOTE, scanWith(`${HOSTILE} ${urls[0]} ${TOKEN}`))
    const { page, panel, tab, entry, html } = await open(project, { env: { TOKEN } })
    for (const text of ['Qx7', 'Pw3', btoa(TOKEN), Buffer.from('Pw3').toString('hex'), 'testmemo:redacted', '\u001b']) {
      expect(JSON.stringify(dataIn(html)).includes(text), text).toBe(false)
    }
    for (const text of [await panel(), await tab('Misses'), await tab('Scan')]) expect(text).toContain(AS_TEXT)
    expect(await entry('echo')).toMatch(
      /location: postgres:\/\/ann:\*\*\*@db\/x[^]*{{base64 with TOKEN}}[^]*"{{TOKEN}}"/,
    )
    expect(await entry('celadon')).toContain('http://npm:4873/@scope/a')
    expect(await entry('unprotected')).toMatch(/Buffer\('{{TOKEN}}'\)[^]*This preview is cut/)
    expect(await entry('onerror Error:')).toContain(`Error: ${AS_TEXT}`)
    expect(await page.locator('img').count()).toBe(0)

    const env = { TOKEN, TESTMEMO_SECRET: secret, TESTMEMO_DIR: 'sealed' }
    await project.node('main.mjs', { env })
    const sealed = await open(project, { env })
    expect(sealed.html.match(/Zr9|celadon|content-type/)).toBe(null)
    expect(await sealed.entry('{{secret}}')).toMatch(/option name[^]*The value is left out/)
  })

  test('stays under 10 MB, and quick, with 10,000 entries and 30,000 calls', async () => {
    const project = createProject(NO_CONFIG)
    const [disk, seal, tracer] = [new DiskStore(project.cacheDir), new Seal(), new Tracer(new Seal().digest)]
    // These characters take several bytes in the page.
    const costly = (length) => '<表>'.repeat(length / 3)
    const values = [costly(3000), Array.from({ length: 40 }, () => [[{}]]), { [costly(900)]: costly(900) }]
    const payloads = values.map((value) => runSteps(encode(value, { label: '', types: [], maxBytes: Infinity })))
    const inputs = Object.fromEntries(Array.from({ length: 9 }, (_, i) => [`file:${i}${costly(90)}`, '']))
    const [startedAt, misses] = [Date.now() - 60_000, []]
    for (let i = 0; i < 10_000; i++) {
      const [key, label] = [hash('sha256', `${i}`).slice(0, 56).padEnd(64, '0'), `step ${i}. ${costly(150)}`]
      const header = { id: `${i}`, label, owner: '', tags: [], createdAt: startedAt + i, durationMs: i }
      if (i === 0) fs.mkdirSync(path.dirname(disk.fileOf(key)), { recursive: true })
      fs.writeFileSync(
        disk.fileOf(key),
        packEntry(key, { header, inputs: () => inputs, payload: payloads[i % 3] }, seal),
      )
      const account = { label, site: costly(150), reason: costly(300) }
      const call = { type: 'call', key, account, worker: 1 + (i % 8), at: startedAt + 6 * i, savedMs: i, spentMs: 1 }
      for (const status of ['miss', 'hit', 'hit', 'bypass']) {
        tracer.add({ ...call, status }, `/${i >> 3}${costly(60)}`, '/')
      }
      tracer.addWarning(`${i}${costly(900)}`)
      misses.push(account)
    }
    const run = { id: 'large', startedAt, at: Date.now() }
    notesOf(project.cacheDir).write('last-run', 'trace', tracer.toTrace(run))
    notesOf(project.cacheDir).write('last-run', 'last', { ...run, misses })

    const { page, panel, tab, entry, html } = await open(project)
    expect(Buffer.byteLength(html)).toBeLessThan(10_000_000)
    expect(await panel()).toContain('The page holds the longest 10,000 of 30,000.')
    expect(await tab('Entries')).toContain('50 of 10,000')
    await page.getByRole('button', { name: 'Show more' }).click()
    expect(await page.locator('.entry').count()).toBe(150)
    const searchedAt = performance.now()
    expect(await entry('step 7777.')).toMatch(/step 7777\.[^]*This preview is cut/)
    expect(performance.now() - searchedAt).toBeLessThan(5000)
    expect(await page.locator('.entry').count()).toBe(1)
  })
})

test.skipIf(lacksPostgres || lacksMariadb)(
  "show prints each database driver's answer as rows or documents",
  async () => {
    const [mariadb, mongo, postgres] = await Promise.all([startMariadb(), startMongo(), startPostgres()])
    onTestFinished(() => Promise.all([mariadb, mongo, postgres].map((server) => server.stop())))
    await postgres.sql(`create table pots (id int, name text); insert into pots values (1, e'jug\\033[2J'), (2, null)`)
    const columns =
      'name text, id bigint unsigned, n smallint, price decimal(5,2), f float, at datetime(3), t time, b blob'
    await mariadb.sql(`create database d charset utf8mb4; use d; create table pots (${columns}); insert into pots (name, n) values ('', 1234);
    insert into pots values ('表', 18446744073709551615, -2, 1.5, 0.1, '2024-02-03 04:05:06', '-30:00:01', x'00ff')`)
    const project = createProject({
      ...NO_CONFIG,
      'drivers.mjs': fs.readFileSync(path.join(REPO, 'test/fixtures/sql-drivers.mjs')),
      'main.mjs': `${PRELUDE} import { open } from './drivers.mjs'; import { Decimal128, MongoClient, ObjectId } from 'mongodb'
      const client = await new MongoClient('${mongo.url}').connect(), pots = client.db('show').collection('pots')
      await pots.deleteMany()
      await pots.insertOne({ _id: new ObjectId('0123456789abcdef01234567'), at: new Date(0), sizes: [1, 2.5, null], price: new Decimal128('-0.05') })
      const replay = (tag, fn) => cached.with({ tags: [tag], version: tag }).replay(fn)
      await replay('mongodb', () => pots.find().toArray())
      await client.close()
      for (const [tag, DRIVER, values] of [['pg', 'pg'], ['postgres', 'postgres'], ['text', 'mysql2'], ['binary', 'mysql2', []]]) {
        Object.assign(process.env, { DRIVER, DATABASE: DRIVER === 'mysql2' ? '${mariadb.urlOf('d')}' : '${postgres.url}' })
        const db = await open()
        await replay(tag, () => db.query('select * from pots', values))
        await db.end()
      }`,
    })
    await project.node('main.mjs')
    const entries = JSON.parse((await project.testmemo('ls', '--json')).stdout)
    const show = async (tag) =>
      (await project.testmemo('show', entries.find(({ tags }) => tags.includes(tag)).key)).stdout.split('\n\n')[1]
    const [pg, postgresJs, text, binary, mongodb] = await Promise.all(
      ['pg', 'postgres', 'text', 'binary', 'mongodb'].map(show),
    )
    expect([pg, postgresJs]).toEqual(Array(2).fill('id  name\n1   jug\\u001b[2J\n2   NULL\n2 rows\n'))
    const rows = (at) => [
      'name|id|n|price|f|at|t|b',
      '|NULL|1234|NULL|NULL|NULL|NULL|NULL',
      `表|18446744073709551615|-2|1.50|0.1|${at}|-30:00:01|<2 B of binary data>`,
      '2 rows',
    ]
    expect([text, binary].map((table) => table.trimEnd().replace(/ {2,}/g, '|').split('\n'))).toEqual([
      rows('2024-02-03 04:05:06.000'),
      rows('2024-02-03 04:05:06'),
    ])
    expect(mongodb.replace(/\s+/g, ' ')).toBe(
      "{ _id: ObjectId('0123456789abcdef01234567'), at: 1970-01-01T00:00:00.000Z, sizes: [ 1, 2.5, null ], price: Decimal128('-0.05') } 1 document ",
    )
  },
)

// Makes docs/report.png from real runs of a small suite, whose slow steps only wait. It needs a build and Chromium.
// With a folder as its argument, it also puts each tab there, at a laptop's and a phone's width, light and dark.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import http from 'node:http'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { chromium } from 'playwright-core'

const repo = path.resolve(import.meta.dirname, '..')
const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'report-picture-'))
const server = http.createServer((request, response) => {
  const body = JSON.stringify({ id: 'ord_1042', path: request.url, rates: { EUR: 0.92, GBP: 0.79 } })
  setTimeout(() => response.writeHead(200, { 'content-type': 'application/json' }).end(body), 350)
})
await new Promise((done) => server.listen(0, '127.0.0.1', done))
const host = `localhost:${server.address().port}`

const STEPS = {
  migrateAndSeed: 1900,
  buildSearchIndex: 1100,
  compileTemplates: 600,
  renderInvoice: 450,
  loadTaxRules: 0,
}
const FILES = {
  checkout: ['migrateAndSeed', 'loadTaxRules', 'rates', 'order', 'compileTemplates'],
  invoices: ['migrateAndSeed', 'renderInvoice', 'compileTemplates', 'renderInvoice', 'loadTaxRules'],
  search: ['migrateAndSeed', 'buildSearchIndex', 'rates', 'buildSearchIndex'],
  refunds: ['migrateAndSeed', 'rates', 'renderInvoice', 'order', 'loadTaxRules'],
  emails: ['compileTemplates', 'renderInvoice', 'rates', 'compileTemplates'],
  catalog: ['migrateAndSeed', 'buildSearchIndex', 'loadTaxRules', 'rates'],
}
const REQUESTS = {
  rates: `await (await fetch('http://${host}/v1/rates')).json()`,
  order: `await (await fetch('http://${host}/v1/orders', { method: 'POST', body: '{}' })).json()`,
}
const steps = (currency) =>
  Object.entries(STEPS)
    .map(([name, ms]) => {
      const value = name === 'renderInvoice' ? `{ id, currency: '${currency}', total: 129.5 }` : `{ rows: ${ms} }`
      return `export async function ${name}(id) { ${ms ? `await wait(${ms});` : ''} return ${value} }`
    })
    .join('\n')
const WAIT = "import { setTimeout as wait } from 'node:timers/promises'"

function write(name, text) {
  fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true })
  fs.writeFileSync(path.join(dir, name), text)
}

write('package.json', '{ "name": "storefront", "type": "module" }')
write(
  'vitest.config.js',
  `import { testmemo } from 'testmemo/vitest/config'
  export default { plugins: [testmemo({ replayHosts: ['${host}'] })], test: { globals: true, maxWorkers: 3 } }`,
)
for (const [file, names] of Object.entries(FILES)) {
  const tests = names.map((name, i) => {
    const call = REQUESTS[name] ?? `await cached(steps.${name}${name === 'renderInvoice' ? `, '${file}-${i}'` : ''})`
    return `test('step ${i}', async () => { ${call}; await wait(${90 + ((i * 7 + file.length * 3) % 5) * 60}) })`
  })
  const imports = [WAIT, "import { cached } from 'testmemo'", "import * as steps from './steps.js'"]
  write(`test/${file}.test.js`, [...imports, ...tests].join('\n'))
}
// A link to the checkout would make testmemo's files count as the project's own.
for (const name of ['package.json', 'bin', 'dist']) {
  fs.cpSync(path.join(repo, name), path.join(dir, 'node_modules/testmemo', name), { recursive: true })
}
const { dependencies } = JSON.parse(fs.readFileSync(path.join(repo, 'package.json'), 'utf8'))
for (const name of ['vitest', ...Object.keys(dependencies)]) {
  fs.symlinkSync(fs.realpathSync(path.join(repo, 'node_modules', name)), path.join(dir, 'node_modules', name))
}

const testmemo = (...args) =>
  promisify(execFile)(process.execPath, ['node_modules/testmemo/bin/testmemo.cjs', ...args], { cwd: dir })
const browser = await chromium.launch({ executablePath: '/usr/bin/chromium' })

async function open(width, height, colorScheme) {
  const page = await browser.newPage({ viewport: { width, height }, colorScheme })
  await page.goto(pathToFileURL(path.join(dir, 'testmemo-report.html')).href)
  return page
}

try {
  for (const currency of ['USD', 'EUR']) {
    write('test/steps.js', `${WAIT}\n${steps(currency)}`)
    await testmemo('vitest', 'run')
  }
  await testmemo('report')
  await (await open(1280, 948, 'light')).screenshot({ path: path.join(repo, 'docs/report.png') })
  const [, , folder] = process.argv
  for (const [width, scheme] of folder
    ? [1280, 390].flatMap((each) => [
        [each, 'light'],
        [each, 'dark'],
      ])
    : []) {
    const page = await open(width, 800, scheme)
    for (const [i, tab] of (await page.getByRole('tab').all()).entries()) {
      await tab.click()
      for (const row of await page.locator('.entry:has(.badge) > button').all()) await row.click()
      await page.evaluate(() => scrollTo(0, 0))
      await page.screenshot({ path: path.join(folder, `${width}-${scheme}-${i}.png`), fullPage: true })
    }
  }
} finally {
  await browser.close()
  server.close()
  fs.rmSync(dir, { recursive: true, force: true })
}

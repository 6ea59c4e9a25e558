import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { openMemo, SEEDED, tempDir } from '../../test-support.ts'

const units = (text) => text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
const json = (text) => JSON.stringify(text)
const form = (text) => String(new URLSearchParams({ key: text }))
const fromForm = (text) => new URLSearchParams(text).get('key')
const lower = (text) => text.replace(/%\w\w/g, (each) => each.toLowerCase())
const base64 = (text, alphabet = 'base64') => Buffer.from(text).toString(alphabet)
const fromBase64 = (text) => Buffer.from(text, 'base64').toString()

/** How each writes a text, and reads it back. */
const EXACT = {
  plain: [(text) => text, (text) => text],
  form: [form, fromForm],
  'lower-case escapes': [(text) => lower(encodeURIComponent(text)), decodeURIComponent],
  'lower-case form': [(text) => lower(form(text)), fromForm],
  'escaped slashes': [(text) => json(text).replaceAll('/', '\\/'), JSON.parse],
  'ASCII JSON': [(text) => json(text).replace(/[^ -~]/g, units), JSON.parse],
  'every unit': [(text) => `"${units(text)}"`, JSON.parse],
  'JSON in JSON': [(text) => json(json(text)), (text) => JSON.parse(JSON.parse(text))],
  'a URL in a URL': [(text) => encodeURIComponent(form(text)), (text) => fromForm(decodeURIComponent(text))],
  base64: [base64, fromBase64],
  base64url: [(text) => base64(text, 'base64url'), fromBase64],
  'base64 in a form': [(text) => form(base64(text)), (text) => fromBase64(fromForm(text))],
  'JSON in a token': [
    (text) => `e30.${base64(json(text), 'base64url')}.c2ln`,
    (text) => JSON.parse(fromBase64(text.split('.')[1])),
  ],
}
/** No rule would write these again, so they come back in another spelling. */
const EQUIVALENT = {
  'some units': [
    (text) => `"${[...text].map((each, i) => (i % 3 ? json(each).slice(1, -1) : units(each))).join('')}"`,
    JSON.parse,
  ],
  'wrapped base64': [(text) => base64(text).replace(/.{12}/g, '$&\r\n'), fromBase64],
}

const CORE = 'Zq7Xv9Kw'
const extra = fc.string({ unit: fc.constantFrom(...'aB3/+= !"\\&<%~é😀'), maxLength: 8 })
const values = fc.tuple(extra, extra).map(([before, after]) => `x${before}${CORE}${after}y`)

function onDisk(dir) {
  const files = fs.readdirSync(dir, { recursive: true }).map((name) => path.join(dir, name))
  return files.flatMap((file) => (fs.statSync(file).isFile() ? fs.readFileSync(file, 'latin1') : [])).join('\n')
}

/** The text, and all that can be decoded from it. */
function readings(text, depth = 3) {
  const plain = text.replace(/\\+u(\w{4})|%(?:25)?([\da-f]{2})/gi, (_, unit, byte) =>
    String.fromCharCode(Number.parseInt(unit ?? byte, 16)),
  )
  const runs = depth > 0 ? (plain.replace(/\r\n|\\r\\n/g, '').match(/[\w+/-]{10,}/g) ?? []) : []
  const decoded = runs.flatMap((run) =>
    [0, 1, 2, 3].map((skip) => Buffer.from(run.slice(skip), 'base64').toString('latin1')),
  )
  const fromHex = (plain.match(/(?<==)(?:[\da-f]{2})+(?=:)/g) ?? []).map((run) =>
    Buffer.from(run, 'hex').toString('latin1'),
  )
  return [plain, ...decoded, ...fromHex.flatMap((each) => readings(each, depth - 1))]
}

test.each(Object.entries({ ...EXACT, ...EQUIVALENT }))(
  'a value in %s is not stored, and each reader gets its own',
  (name, [write, read]) => {
    const dir = tempDir()
    const { cached } = openMemo({ dir, redact: 'KILN_KEY' })
    let run = 0
    const property = fc.property(values, values, fc.nat(5), (value, dummy, offset) => {
      const around = (text) => `${'.'.repeat(offset)}:${text};end`
      const ask = cached.with({ name: `${run++}`, track: false })
      const as = (given) => {
        vi.stubEnv('KILN_KEY', given)
        const written = write(around(value))
        const { text, bytes } = ask.sync(() => ({ text: written, bytes: Buffer.from(written) }))
        return [text, String(bytes)]
      }
      if (name in EXACT) expect(as(value)).toEqual(Array(2).fill(write(around(value))))
      expect(as(value).map((each) => read(each))).toEqual(Array(2).fill(around(value)))
      // Where a value needs no escape, nothing shows which escapes another would need.
      const other = dummy.replace(/\W/g, '')
      expect(as(other).map((each) => read(each))).toEqual(Array(2).fill(around(other)))
    })
    fc.assert(property, { ...SEEDED, numRuns: 30 })
    vi.unstubAllEnvs()
    expect(readings(write(`..${CORE}...`)).join()).toContain(CORE)
    expect(readings(onDisk(dir)).join()).not.toContain(CORE)
  },
)

test('two variables with one dummy value find what was stored with two real ones', async () => {
  const { cached } = openMemo({ redact: ['API_KEY', 'APP_KEY'] })
  const sign = (headers) => `${headers.app} ${headers.api} ${process.env.APP_KEY}`
  const ask = (API_KEY, APP_KEY) => {
    for (const [name, value] of Object.entries({ API_KEY, APP_KEY })) vi.stubEnv(name, value)
    return cached.info(sign, { app: APP_KEY, api: API_KEY })
  }
  await ask('made-up-api', 'made-up-app')
  expect(await ask('dummy-for-ci', 'dummy-for-ci')).toMatchObject({
    status: 'hit',
    value: 'dummy-for-ci dummy-for-ci dummy-for-ci',
  })
  vi.unstubAllEnvs()
})

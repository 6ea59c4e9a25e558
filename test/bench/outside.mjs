// A suite that other people wrote: vega/ts-json-schema-generator at d3b05913. TS_JSON_SCHEMA_GENERATOR names a checkout
// of it, with its dependencies installed. That is left as it is.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { cpuTimeIn, newDir, REPO, row } from './measure.mjs'

const EDITS = [
  [
    'const basePath',
    'import { cached } from "testmemo";\nconst generate = (config) => createGenerator(config).createSchema(config.type);\n$&',
  ],
  [/const generator = .*\s*const schema = .*/, 'const schema = cached.sync(generate, config);'],
]

function prepare(checkout) {
  // Its packages are found one folder up, and testmemo's own beside it.
  const home = newDir()
  const dir = path.join(home, 'suite')
  fs.symlinkSync(path.join(checkout, 'node_modules'), path.join(home, 'node_modules'))
  fs.cpSync(checkout, dir, { recursive: true, filter: (file) => !/^(node_modules|\.git)$/.test(path.basename(file)) })
  const installed = path.join(dir, 'node_modules/testmemo')
  for (const name of ['dist', 'package.json']) {
    fs.cpSync(path.join(REPO, name), path.join(installed, name), { recursive: true })
  }
  fs.symlinkSync(path.join(REPO, 'node_modules'), path.join(installed, 'node_modules'))
  let source = fs.readFileSync(path.join(dir, 'test/utils.ts'), 'utf8')
  for (const edit of EDITS) assert.notEqual(source, (source = source.replace(...edit)))
  fs.writeFileSync(path.join(dir, 'test/utils.ts'), source)
  return dir
}

export async function* outside() {
  const checkout = process.env.TS_JSON_SCHEMA_GENERATOR
  if (!checkout) return console.error('Skipped: TS_JSON_SCHEMA_GENERATOR names no checkout of that project.')
  const cwd = prepare(path.resolve(checkout))
  async function run(mode, ...args) {
    const line = '"$@" 2>&1; times'
    const command = ['-c', line, 'bash', process.execPath, '../node_modules/jest/bin/jest.js', '--runInBand', ...args]
    const env = { ...process.env, TESTMEMO: mode, NO_COLOR: '1', LC_ALL: 'C' }
    const { stdout } = await promisify(execFile)('bash', command, { cwd, env, maxBuffer: 2 ** 26 })
    return { ms: cpuTimeIn(stdout), tests: /^Tests: .*/m.exec(stdout)[0] }
  }
  // Fills Jest's cache of compiled files.
  await run('off', '-t', 'no such test')
  // Side by side, so that the machine's drift reaches both alike.
  const [cold, plain] = await Promise.all([run('', 'test/valid-data'), run('off', 'test/valid-data')])
  assert.equal(cold.tests, plain.tests)
  assert.doesNotMatch(cold.tests, /failed/)
  assert.ok(fs.readdirSync(path.join(cwd, 'node_modules/.cache/testmemo/v1/entries'), { recursive: true }).length > 200)
  yield row('A cold run of ts-json-schema-generator, by CPU time', { testmemo: cold.ms, '`--no-memo`': plain.ms }, 1.15)
}

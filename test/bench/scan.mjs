// What a scan costs, and whether its promises hold. It needs PostgreSQL installed, and starts servers of its own.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import http from 'node:http'
import { promisify } from 'node:util'
import { slowSuite } from '../fixtures/slow-suite.mjs'
import { makeRows } from './data.mjs'
import { importSupport, inTurns, row } from './measure.mjs'
import { createProject } from './project.mjs'

const RUNNERS = {
  Vitest: { bin: 'node_modules/vitest/vitest.mjs', command: ['vitest', 'run'] },
  Jest: { bin: 'node_modules/jest/bin/jest.js', command: ['jest'] },
}
const CLI = 'node_modules/testmemo/dist/cli.cjs'
const CONFIGS = {
  'package.json': JSON.stringify({ jest: { transform: { '\\.[jt]s$': '@swc/jest' } } }),
  'vitest.config.mjs': 'export default { test: { globals: true } }',
}

function contender({ dir }, args, expected, env) {
  const options = { cwd: dir, env: { ...process.env, NO_COLOR: '1', ...env } }
  return {
    run: () => promisify(execFile)(process.execPath, args, options),
    check: ({ stdout, stderr }) => assert.match(stdout + stderr, expected),
  }
}

const BODIES = {
  'that do next to nothing': 'expect(makeRows(8)).toHaveLength(8)',
  'that compute': 'for (let i = 0; i < 20; i++) expect(JSON.parse(JSON.stringify(makeRows(2000)))).toHaveLength(2000)',
}

export async function* scan() {
  for (const [what, body] of Object.entries(BODIES)) {
    const tests = Array.from({ length: 20 }, (_, i) => [`${i}.test.js`, `${makeRows}\ntest('t', () => { ${body} })`])
    const project = createProject({ ...CONFIGS, ...Object.fromEntries(tests) })
    for (const [title, { bin, command }] of Object.entries(RUNNERS)) {
      const contenders = {
        testmemo: contender(project, [CLI, 'scan', ...command, '--maxWorkers=1'], /scan {3}20 files, /),
        'a plain run': contender(project, [bin, ...command.slice(1), '--maxWorkers=1'], /20 passed/),
      }
      yield row(`A scan of 20 files ${what}, ${title}`, await inTurns(contenders, 5), 1.3)
    }
  }
}

/** By kind of finding, what a user would write. */
const EDITS = {
  database: (text) =>
    text.replace(
      /url = await new[^]*?migrate\(url\)/,
      'url = (await cachedDatabase(process.env.SERVER!, migrate)).url',
    ),
  process: (text) => text.replace(/compile\(('\w')\)/, 'await cached(compile, $1)'),
  function: (text) => text.replace('buildRows(3)', 'await cached(buildRows, 3)'),
}
const IMPORTS = {
  database: "import { cachedDatabase } from 'testmemo/postgres'",
  process: "import { cached } from 'testmemo'",
  function: "import { cached } from 'testmemo'",
}

function following({ kind, code }, files) {
  const edit = ([name, text]) => [
    name,
    EDITS[kind] && name.endsWith('.test.ts') ? `${IMPORTS[kind]}\n${EDITS[kind](text)}` : text,
  ]
  const config = `import { testmemo } from 'testmemo/vitest/config'
    export default { plugins: [${kind === 'host' ? code : 'testmemo()'}], test: { globals: true } }`
  return createProject({ ...Object.fromEntries(Object.entries(files).map(edit)), 'vitest.config.mjs': config })
}

export async function* findings() {
  const { listen, startPostgres } = await importSupport('servers.ts')
  const api = http.createServer((_, response) => setTimeout(() => response.end('[]'), 700))
  const [server, port] = [await startPostgres(), await listen(api)]
  try {
    const env = { SERVER: server.url, API: `http://127.0.0.1:${port}`, SLOW: '700' }
    const files = { ...CONFIGS, ...slowSuite(['a', 'b', 'c']) }
    const [plain, args] = [createProject(files), ['run', '--maxWorkers=1']]
    const { stdout } = await contender(plain, [CLI, 'scan', '--json', 'vitest', ...args], /./, env).run()
    const found = JSON.parse(stdout).findings.filter(({ name }) => name !== 'newDatabase')
    assert.equal(found.length, 4, stdout)
    const projects = [['plain', plain], ...found.map((finding) => [finding.kind, following(finding, files)])]
    const running = ([name, project]) => [name, contender(project, [RUNNERS.Vitest.bin, ...args], /12 passed/, env)]
    const times = await inTurns(Object.fromEntries(projects.map(running)), 3)
    for (const { kind, gainMs } of found) {
      yield row(
        `What a scan promises for a ${kind}`,
        { testmemo: gainMs, 'what following it gains': times.plain - times[kind] },
        2,
      )
    }
  } finally {
    api.close().closeAllConnections()
    await server.stop()
  }
}

// Whole runs of 20 test files, with and without the plugin, by the CPU time of all their processes.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { makeRows } from './data.mjs'
import { cpuTimeIn, median, newDir, REPO, row } from './measure.mjs'

const FILES = 20

/** `args` are the runner's, and `files` are beside the tests. */
export function createSuite(runner, hasPlugin, body, summary, { args = [], files = {} } = {}) {
  const dir = newDir()
  const at = (name) => path.join(dir, name)
  for (const name of ['dist', 'package.json']) {
    fs.cpSync(path.join(REPO, name), at(`node_modules/testmemo/${name}`), { recursive: true })
  }
  for (const [home, name] of [
    ['test', runner],
    ['.', 'acorn'],
    ['.', 'eslint-scope'],
    ['.', 'picomatch'],
    ['test', '@vitest'],
  ]) {
    fs.symlinkSync(fs.realpathSync(path.join(REPO, home, 'node_modules', name)), at(`node_modules/${name}`))
  }
  const jest = { cacheDirectory: at('jest-cache'), ...(hasPlugin && { preset: 'testmemo' }) }
  fs.writeFileSync(at('package.json'), JSON.stringify({ jest }))
  const plugin = hasPlugin ? ["import { testmemo } from 'testmemo/vitest/config'", 'testmemo()'] : ['', '']
  fs.writeFileSync(
    at('vitest.config.mjs'),
    `${plugin[0]}\nexport default { plugins: [${plugin[1]}], test: { globals: true } }`,
  )
  const bring = (names, from) =>
    runner === 'jest' ? `const ${names} = require('${from}')` : `import ${names} from '${from}'`
  for (let i = 0; i < FILES; i++) {
    fs.writeFileSync(at(`${i}.json`), JSON.stringify(makeRows(8)))
    fs.writeFileSync(at(`${i}.test.js`), body(i, bring))
  }
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(at(name), text)
  const bin = runner === 'jest' ? ['node_modules/jest/bin/jest.js'] : ['node_modules/vitest/vitest.mjs', 'run']
  const command = ['-c', '"$@" 2>&1 && times', 'bash', process.execPath, ...bin, ...args]
  const run = () =>
    spawnSync('bash', command, { cwd: dir, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1', LC_ALL: 'C' } })
      .stdout
  run()
  return () => {
    const output = run()
    assert.ok(output.includes(summary ?? `${FILES} passed`), output)
    return cpuTimeIn(output)
  }
}

/** Each round's times are taken relative to its first suite's, which removes the machine's drift between rounds. */
export function interleave(suites, rounds = 7) {
  const names = Object.keys(suites)
  const all = Array.from({ length: rounds }, (_, round) =>
    Object.fromEntries((round % 2 ? names.toReversed() : names).map((name) => [name, suites[name]()])),
  )
  const base = median(all.map((times) => times[names[0]]))
  return Object.fromEntries(
    names.map((name) => [name, base * median(all.map((times) => times[name] / times[names[0]]))]),
  )
}

const testOf = (rows) => `test('rows', async () => { expect(await ${rows}).toHaveLength(8) })`
const readsJson = (i, bring) =>
  `${bring('fs', 'node:fs')}\n${testOf(`JSON.parse(fs.readFileSync('${i}.json', 'utf8'))`)}`
const callsCached = (i, bring) => `${bring('{ cached }', 'testmemo')}
  ${makeRows}
  const size = 8
  const query = async (table) => makeRows(size).map((row) => ({ ...row, table }))
  ${testOf(`cached(query, ${i})`)}`
// The function reaches an installed package, whose version must be found out in every process.
const callsLibrary = (i, bring) =>
  callsCached(i, bring).replace('({ ...row, table })', '({ ...row, table, ok: isIdentifierStart(97) })') +
  `\n${bring('{ isIdentifierStart }', 'acorn')}`
const readsJsonWithLibrary = (i, bring) =>
  `${readsJson(i, bring)}\n${bring('{ isIdentifierStart }', 'acorn')}\nisIdentifierStart(97)`

export async function* suites() {
  for (const runner of ['vitest', 'jest']) {
    const title = runner === 'jest' ? 'Jest' : 'Vitest'
    const allHit = `${FILES} hits, 0 misses`
    const times = interleave({
      bare: createSuite(runner, false, readsJson),
      idle: createSuite(runner, true, readsJson),
      warm: createSuite(runner, true, callsCached, allHit),
      bareLibrary: createSuite(runner, false, readsJsonWithLibrary),
      warmLibrary: createSuite(runner, true, callsLibrary, allHit),
    })
    yield row(`A warm suite of 20 files, ${title}`, { testmemo: times.warm, 'reading JSON files': times.bare }, 1.07)
    yield row(`That suite where each function calls a library, ${title}`, {
      testmemo: times.warmLibrary,
      'reading JSON files': times.bareLibrary,
    })
    yield row(`20 files that never call \`cached\`, ${title}`, { testmemo: times.idle, 'no plugin': times.bare }, 1.03)
  }
}

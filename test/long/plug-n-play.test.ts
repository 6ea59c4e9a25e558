// A real install with Yarn, whose packages are zip files.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect, inject, onTestFinished, test } from 'vitest'
import { cleanEnv, start } from '../support/process.ts'
import { REPO } from '../support/runners.ts'

const YARN = path.join(REPO, 'test/node_modules/@yarnpkg/cli-dist/bin/yarn.js')
const body = (importing) => `
  const calls = {
    dependency: () => debug.humanize(5000),
    file: () => fs.promises.readFile('a.txt', 'utf8'),
    imported: async () => ${importing}(5000),
    child: () => execFileSync('node', ['child.cjs']) + '',
  }
  test.each(Object.keys(calls))('%s', async (name) => {
    const { reason = 'hit' } = await cached.with({ version: typeof jest }).info(calls[name])
    fs.appendFileSync('.yarn/said', name + ': ' + reason + '\\n')
  })`
const FILES = {
  'yarn.lock': '',
  'a.txt': 'one',
  'child.cjs': `console.log(require('ms')(5000))`,
  'jest.config.cjs': `module.exports = { preset: 'testmemo', testMatch: ['**/*.test.js'] }`,
  'vitest.config.mjs': `import { testmemo } from 'testmemo/vitest/config'
    export default { plugins: [testmemo()], test: { globals: true, include: ['*.test.mjs'] } }`,
  'a.test.js': `const { cached } = require('testmemo'), debug = require('debug'), fs = require('fs'), { execFileSync } = require('child_process')
    ${body(`require('ms')`)}`,
  'a.test.mjs': `import { cached } from 'testmemo'; import debug from 'debug'; import fs from 'node:fs'; import { execFileSync } from 'node:child_process'
    ${body(`(await import('ms')).default`)}`,
}

test("a project under Plug'n'Play hits, and misses after a dependency's upgrade", async () => {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'testmemo-yarn-'))
  onTestFinished(() => fs.rmSync(cwd, { recursive: true, force: true }))
  const devDependencies = {
    testmemo: `file:${inject('tarball')}`,
    jest: '^30',
    vitest: '^4',
    vite: '^7',
    debug: '4.3.4',
    ms: '2.1.2',
  }
  for (const [name, text] of Object.entries({
    ...FILES,
    'package.json': JSON.stringify({ name: 'zipped', devDependencies }),
  })) {
    fs.writeFileSync(path.join(cwd, name), text)
  }
  const env = cleanEnv({
    YARN_NPM_REGISTRY_SERVER: execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).trim(),
    YARN_ENABLE_GLOBAL_CACHE: '0',
    YARN_ENABLE_MIRROR: '0',
    YARN_GLOBAL_FOLDER: path.join(cwd, '.yarn/global'),
    YARN_ENABLE_SCRIPTS: '0',
    YARN_ENABLE_TELEMETRY: '0',
  })
  async function yarn(...args) {
    const { code, output } = await start(process.execPath, [YARN, ...args], { cwd, env }).done
    expect(code, output).toBe(0)
  }
  async function runBoth() {
    fs.writeFileSync(path.join(cwd, '.yarn/said'), '')
    await yarn('jest')
    await yarn('testmemo', 'vitest', 'run')
    return fs.readFileSync(path.join(cwd, '.yarn/said'), 'utf8').trim().split('\n')
  }
  await yarn('install')
  await runBoth()
  const hits = ['dependency: hit', 'file: hit', 'imported: hit', 'child: hit']
  expect(await runBoth()).toEqual([...hits, ...hits])
  await yarn('set', 'resolution', 'ms@npm:2.1.2', 'npm:2.1.3')
  const upgraded = [
    'dependency: version of ms changed',
    'file: hit',
    expect.stringMatching(/^imported: .* changed/),
    expect.stringMatching(/^child: .*file yarn.lock changed/),
  ]
  expect(await runBoth()).toEqual([...upgraded, ...upgraded])
})

// Modules that a function imports in its body, in stories that take several calls or a config of their own.
import { expect, test } from 'vitest'
import { library } from '../fixtures/watch-cases.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { runners } from '../support/runners.ts'

const OVEN = `globalThis.OVEN ??= { id: Math.random() }; let offset = 0
  const ask = (n) => globalThis.OVEN && config.heat + offset + n
  const shift = (by) => { offset = by }`

const STYLES = {
  import: {
    'config.js': 'export const config = { heat: 0 }',
    'oven.js': `import { config } from './config.js'; ${OVEN}; export { ask, shift }`,
    head: `import { config } from './config.js'`,
    oven: `(await import('./oven.js'))`,
  },
  require: {
    'config.cjs': 'exports.config = { heat: 0 }',
    'oven.cjs': `const { config } = require('./config.cjs'); ${OVEN}; module.exports = { ask, shift }`,
    head: `const { config } = require('./config.cjs')`,
    oven: `require('./oven.cjs')`,
  },
}

const cells = runners.flatMap((runner) => Object.keys(STYLES).map((style) => ({ runner, style, id: runner.id })))

// One that only cached calls import is loaded in a cold run, and not in a warm one. That must make no difference.
test.each(cells)('tests that set up a module which a call loads by $style, in $id', async ({ runner, style }) => {
  const { head, oven, ...files } = STYLES[style]
  const source = `${PRELUDE} ${head}
    const ask = async (n) => ${oven}.ask(n)
    const check = async (n) => { const { status, value } = await cached.info(ask, n); note(status + ' ' + value) }
    test.each([100, 200, 300])('at %d', async (heat) => { config.heat = heat; await check(1); await check(2) })
    test('shifted', async () => { ${oven}.shift(10); globalThis.OVEN = 1; await check(1) })`
  const project = createProject({ ...files, 'a.test.js': source }, { runner })
  const said = (status) => [101, 102, 201, 202, 301, 302, 311].map((value) => `${status} ${value}`)
  expect((await project.run()).notes).toEqual(said('miss'))
  expect((await project.run()).notes).toEqual(said('hit'))
})

const CONFIGS = {
  vitest: `server: { deps: { inline: ['oven'] } }, alias: { '#kiln': new URL('./a:b/kiln.js', import.meta.url).pathname }`,
  jest: `moduleNameMapper: { '^#kiln$': '<rootDir>/a:b/kiln.js' }, transformIgnorePatterns: ['node_modules.(?!oven)']`,
}

test.each(runners)('a mock by an alias, and one beneath a package that is compiled, in $id', async (runner) => {
  const files = {
    ...library('burner', 'exports.heat = 0'),
    'node_modules/oven/package.json': '{ "name": "oven", "version": "1.0.0", "dependencies": { "burner": "1" } }',
    'node_modules/oven/index.js': `import { heat } from 'burner'; export const get = () => heat`,
    'a:b/kiln.js': 'export const heat = 0',
    'a.test.js': `${PRELUDE} const { HEAT } = process.env; const factory = () => ({ heat: HEAT })
      test('alias', async () => {
        mock.doMock('#kiln', factory)
        note(await cached(async () => (await import('./a:b/kiln.js')).heat))
      })
      test('package', async () => {
        mock.doMock('burner', factory)
        const { get } = await import('oven')
        note(await cached(() => get()))
      })`,
  }
  const project = createProject(files, { runner, config: CONFIGS[runner.kind] })
  for (const HEAT of ['1', '2']) expect((await project.run({ env: { HEAT } })).notes).toEqual([HEAT, HEAT])
})

// A module that only cached calls import is loaded in a cold run, and not in a warm one. That must make no difference.
import { expect, test } from 'vitest'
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

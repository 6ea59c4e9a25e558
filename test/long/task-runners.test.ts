// The recipes of docs/ci.md for Turborepo and Nx, taken from the page itself and run by those tools.
import path from 'node:path'
import { expect, test } from 'vitest'
import { codeBlocks } from '../support/markdown.ts'
import { createProject } from '../support/project.ts'

const [turboRecipe, nxRecipe] = codeBlocks('docs/ci.md').filter(({ heading }) => heading === 'Turborepo and Nx')

const OFFLINE = {
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  NX_DAEMON: 'false',
  NX_NO_CLOUD: 'true',
  DO_NOT_TRACK: '1',
  npm_config_update_notifier: 'false',
}

const TOOLS = {
  Turborepo: { file: 'turbo.json', recipe: turboRecipe.code, name: 'turbo', args: ['run', 'test'] },
  Nx: {
    file: 'nx.json',
    // The recipe joins a config in which the task is cached already.
    recipe: nxRecipe.code.replace('"test": {', '"test": { "cache": true,'),
    name: 'nx',
    args: ['run', 'app:test'],
  },
}

function workspaceFor({ file, recipe, name, args }) {
  const workspace = createProject({
    'package.json': '{ "name": "all", "packageManager": "npm@10.0.0", "workspaces": ["app"] }',
    'package-lock.json': '{ "lockfileVersion": 3, "packages": { "": { "name": "all" }, "app": {} } }',
    '.gitignore': 'node_modules\n.turbo\n.nx\n.testmemo\nran',
    'app/package.json': '{ "name": "app", "scripts": { "test": "node main.mjs" } }',
    'app/main.mjs': `import fs from 'node:fs'; import { cached } from 'testmemo'
      fs.appendFileSync('../ran', (await cached.info(() => 'a private row')).status + ' ')`,
    [file]: recipe,
  })
  const home = path.join(workspace.dir, '../node_modules', name)
  workspace.write({ [`node_modules/${name}`]: { linkTo: home } })
  const bin = path.join(home, JSON.parse(workspace.read(`node_modules/${name}/package.json`)).bin[name])
  const settings = { TESTMEMO_DIR: '.testmemo', TESTMEMO_SECRET: 'open sesame' }
  return { ...workspace, test: (env) => workspace.node(bin, ...args, { env: { ...OFFLINE, ...settings, ...env } }) }
}

test.each(Object.keys(TOOLS))(
  'with the recipe, %s passes the secret on, and does not answer a refresh itself',
  async (tool) => {
    const workspace = workspaceFor(TOOLS[tool])
    for (const env of [{}, {}, { TESTMEMO: 'refresh' }]) await workspace.test(env)
    expect(workspace.read('ran')).toBe('miss miss ')
    const entries = workspace.entries(workspace.at('app/.testmemo'))
    expect(entries.map((entry) => workspace.read(path.relative(workspace.dir, entry)).includes('private row'))).toEqual(
      [false],
    )
  },
)

test('without the recipe, Turborepo takes the settings away', async () => {
  const workspace = workspaceFor({ ...TOOLS.Turborepo, recipe: '{ "tasks": { "test": {} } }' })
  await workspace.test()
  expect([workspace.read('ran'), workspace.exists('app/.testmemo')]).toEqual(['miss ', false])
})

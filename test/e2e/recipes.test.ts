// The commands of docs/ci.md, taken from the page itself.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { codeBlocks } from '../support/markdown.ts'
import { cleanEnv, start } from '../support/process.ts'
import { createProject, filesUnder, PRELUDE } from '../support/project.ts'
import { bothRunners } from '../support/runners.ts'

const RECIPES = {
  'GitHub Actions': {
    kind: 'vitest',
    command: /^ +- run: (.*)/gm,
    artifact: (shard) => ['.testmemo', `shards/testmemo-${shard}`],
  },
  GitLab: { kind: 'jest', command: /^ +- (.*)/gm, artifact: () => ['shards', 'shards'] },
}

const cases = bothRunners.flatMap((runner) =>
  Object.entries(RECIPES).flatMap(([heading, recipe]) =>
    recipe.kind === runner.kind ? { heading, runner, ...recipe } : [],
  ),
)

test.each(cases)(
  'the recipe for $heading works where a shard has no cached call, and where none has',
  async (recipe) => {
    const { heading, runner, command, artifact } = recipe
    const { code } = codeBlocks('docs/ci.md').find((block) => block.heading === heading)
    const [testing, saving] = code
      .split(/^ *save:$/m)
      .map((job) => [...job.matchAll(command)].map(([, line]) => line).filter((line) => line !== 'npm ci'))
    async function run(project, lines, shard) {
      const modules = path.join(project.dir, '../node_modules')
      const bins = { vitest: 'vitest/vitest.mjs', jest: 'jest/bin/jest.js', testmemo: 'testmemo/bin/testmemo.cjs' }
      const script = lines
        .join('\n')
        .replaceAll('${{ matrix.shard }}', shard)
        .replace(/npx (\w+)/g, (_, name) => `"${runner.node}" "${modules}/${bins[name]}"`)
      const env = cleanEnv({ TESTMEMO_DIR: '.testmemo', CI_NODE_INDEX: `${shard}`, CI_NODE_TOTAL: '2' })
      const { code, output } = await start('sh', ['-ec', script], { cwd: project.dir, env }).done
      expect(code, output).toBe(0)
    }
    for (const [call, entries] of [
      ['cached(() => 1)', 1],
      ['{}', 0],
    ]) {
      const checkout = () =>
        createProject(
          { 'a.test.js': `${PRELUDE} test('t', async () => { await ${call} })`, 'b.test.js': `test('t', () => {})` },
          { runner },
        )
      const saved = checkout()
      for (const shard of [1, 2]) {
        const project = checkout()
        await run(project, testing, shard)
        // An artifact has no empty folders.
        const [from, to] = artifact(shard)
        for (const file of filesUnder(project.at(from))) {
          fs.cpSync(file, path.join(saved.at(to), path.relative(project.at(from), file)))
        }
      }
      await run(saved, saving)
      expect(saved.entries(saved.at('.testmemo'))).toHaveLength(entries)
    }
  },
)

test('merge adds up the hits of the shards', async () => {
  const project = createProject({
    'main.mjs': `${PRELUDE} note((await cached.with({ maxHits: 4 }).info(() => 1)).status)`,
  })
  const ask = async (TESTMEMO_DIR) => (await project.node('main.mjs', { env: { TESTMEMO_DIR } })).notes[0]
  const said = [await ask('main'), await ask('main')]
  for (const shard of ['a', 'b']) {
    fs.cpSync(project.at('main'), project.at(shard), { recursive: true })
    said.push(await ask(shard))
  }
  await project.testmemo('merge', 'a', 'b', '--dir', 'merged')
  expect([...said, await ask('merged'), await ask('merged')]).toEqual(['miss', 'hit', 'hit', 'hit', 'hit', 'miss'])
})

test('a run that has lost its secret warns before it stores in the clear', async () => {
  const project = createProject({ 'a.test.js': `${PRELUDE} test('t', () => cached(() => 1))` })
  expect((await project.run({ env: { TESTMEMO_SECRET: 'open sesame' } })).output).not.toContain('warning')
  expect((await project.run()).output).toContain('are sealed, but this run has no secret')
})

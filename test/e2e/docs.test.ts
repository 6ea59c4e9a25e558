import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { OPTION_PARSERS } from '../../packages/core/src/call/options.ts'
import { FLAG_WORDS } from '../../packages/core/src/run/flags.ts'
import { SETTING_PARSERS } from '../../packages/core/src/run/settings.ts'
import { anchorsOf, codeBlocks, GUIDES, readDoc } from '../support/markdown.ts'
import { createProject } from '../support/project.ts'
import { jests, REPO, vitests } from '../support/runners.ts'

const PAGES = fs
  .readdirSync(path.join(REPO, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
const blocks = PAGES.filter((page) => !GUIDES.includes(page))
  .flatMap(codeBlocks)
  .filter(({ language }) => language === 'js' || language === 'ts')

// The reference says that its examples have these in scope.
const GIVEN = `import { expect } from 'vitest'
  import { cached, createMemo, memoize, memoized, registerType } from 'testmemo'
  const query = async (sql) => [{ sql }]`

test.each(vitests)("the docs' examples run in $id, cold and warm", async (runner) => {
  const { default: ts } = await import('typescript')
  const examples = blocks.filter(({ file }) => !file?.includes('.config.'))
  const files = examples.map(({ code, file }, i) => {
    const source = file ? code : `${GIVEN}\ntest('example', async () => {\n${code}\n})`
    return [
      `${i}.test.js`,
      ts.transpileModule(source, { compilerOptions: { target: 'es2022', module: 'esnext' } }).outputText,
    ]
  })
  const configs = blocks.filter(({ file }) => file?.startsWith('vitest.config'))
  const project = createProject(
    { ...Object.fromEntries(files), 'data/prices.csv': 'a,1' },
    { runner, config: 'isolate: false' },
  )
  for (const run of ['cold', 'warm']) {
    const { output } = await project.run()
    expect(output, run).toContain(`${examples.length} passed (${examples.length})`)
    expect(output).not.toContain('warning:')
  }
  expect(configs.length).toBeGreaterThan(0)
  for (const { file, code } of configs) {
    const own = createProject(
      {
        'vitest.config.mjs': null,
        [file]: code,
        'a.test.js': "import { test } from 'testmemo/vitest'; test('t', ({ cached }) => cached(() => 1))",
      },
      { runner },
    )
    expect((await own.run()).summary).toBe('0 hits, 1 miss')
  }
})

test.each(jests)("the docs' Jest configs run in $id", async (runner) => {
  const configs = blocks.filter(({ file }) => file?.startsWith('jest.config'))
  expect(configs.length).toBeGreaterThan(0)
  for (const { file, code } of configs) {
    const project = createProject(
      { 'jest.config.cjs': null, [file]: code, 'a.test.js': "test('t', () => require('testmemo').cached(() => 1))" },
      { runner },
    )
    expect((await project.run()).summary).toBe('0 hits, 1 miss')
  }
})

test('the reference has every option with a default and an example, and every setting and flag', () => {
  const reference = readDoc('docs/reference.md')
  const examples = codeBlocks('docs/reference.md')
    .map(({ code }) => code)
    .join()
  const hasRow = (name) => new RegExp(`^\\| \`${name}[^|]*\\| [^|]+ \\| [^|]+ \\|`, 'm').test(reference)
  const options = Object.keys(OPTION_PARSERS)
  expect(
    [...options, ...Object.keys(SETTING_PARSERS), ...Object.keys(FLAG_WORDS)].filter((name) => !hasRow(name)),
  ).toEqual([])
  expect(options.filter((name) => !new RegExp(`\\b${name}:`).test(examples))).toEqual([])
})

test('every error code has its troubleshooting entry', () => {
  const codes = [...new Set(readDoc('packages/core/src/base/errors.ts').match(/TESTMEMO_\w+/g))]
  expect(codes.filter((code) => !readDoc('docs/troubleshooting.md').includes(`| \`${code}\` |`))).toEqual([])
})

test('every link leads to a file, and to a heading if it names one', () => {
  const examples = fs.readdirSync(path.join(REPO, 'examples')).map((name) => `examples/${name}/README.md`)
  const links = ['README.md', ...PAGES, ...examples].flatMap((page) =>
    [...readDoc(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].map(([, target, anchor]) => ({
      page,
      file: target ? path.join(path.dirname(page), target) : page,
      anchor,
    })),
  )
  const leadsSomewhere = ({ file, anchor }) =>
    fs.existsSync(path.join(REPO, file)) && (!anchor || anchorsOf(file).includes(anchor))
  expect(links.filter(({ anchor }) => anchor).length).toBeGreaterThan(PAGES.length)
  expect(links.filter((link) => !leadsSomewhere(link))).toEqual([])
})

test('the app example has the files of the guide to databases', () => {
  const files = codeBlocks('docs/clean-databases.md').filter(({ heading, file }) => heading === 'With Vitest' && file)
  expect(files).toHaveLength(5)
  for (const { file, code } of files) expect(`// ${file}\n${readDoc(`examples/vitest-app/${file}`)}`).toBe(code)
})

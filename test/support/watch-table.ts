// Runs a table of test/fixtures/watch-cases.ts: cold, again, after the edits, and then with no cache.
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { expect, inject, onTestFinished } from 'vitest'
import { EDITED_ENV, ENV } from '../fixtures/watch-cases.ts'
import { createProject, PRELUDE } from './project.ts'
import { listen } from './servers.ts'

const HEAD = `${PRELUDE} import fs from 'node:fs'; import os from 'node:os'; import path from 'node:path'
  const EDITED = process.env.EDITED === 'yes'`

// Some of MSW's dependencies are ES modules only.
const JEST_WITH_ES_PACKAGES = `transformIgnorePatterns: ['^(?!.*(until-async|rettime|open-draft)).*node_modules'],
  transform: { '\\\\.m?js$': ['@swc/jest', { jsc: { target: 'es2022' } }],
    '\\\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript', decorators: true }, transform: { legacyDecorator: true } } }] }`

const placed = (dir, files = {}) => Object.entries(files).map(([name, content]) => [`${dir}/${name}`, content])

function sourceOf({ name, dir, top = '', before = '', options = '{}', fn, args = '', after = '' }) {
  const source = `${HEAD}
    ${top}
    test('${dir}', async () => {
      ${before}
      const fn_${dir} = ${fn}
      const { value, reason } = await cached.with(${options}).info(fn_${dir}, ${args}).finally(async () => { ${after} })
      note([${JSON.stringify(name)}, { value, says: reason ?? 'hit' }])
    }, 60_000)`
  return source.replaceAll('@', dir)
}

export async function checkWatching(table, runner) {
  const only = process.env.E2E_CASES ?? ''
  const cases = Object.entries(table)
    .map(([name, each], i) => ({ ...each, name, dir: `c${i}` }))
    .filter(({ name, only: kind = runner.kind }) => name.includes(only) && kind === runner.kind)
    .filter(({ firstNode = 0, lastNode = Infinity }) => firstNode <= runner.nodeMajor && runner.nodeMajor <= lastNode)
  const together = cases.filter(({ alone }) => !alone).map(({ dir }) => `import './${dir}/case.js'`)
  const config = runner.kind === 'jest' ? JEST_WITH_ES_PACKAGES : ''
  const project = createProject(
    Object.fromEntries([
      ...cases.flatMap((each) =>
        placed(each.dir, { ...each.files, [each.alone ? 'a.test.js' : 'case.js']: sourceOf(each) }),
      ),
      ...(together.length > 0 ? [['all.test.js', together.join('\n')]] : []),
    ]),
    { runner, config },
  )
  const server = http.createServer((_, response) => response.end('real'))
  onTestFinished(() => server.close().closeAllConnections())
  const given = {
    API: `http://127.0.0.1:${await listen(server)}`,
    PROJECT_ID: path.basename(project.dir),
    ELSEWHERE: fs.mkdtempSync(path.join(inject('sandbox'), 'elsewhere-')),
  }
  async function run(env, ...flags) {
    const { notes, output } = await project.run(...flags, { env: { ...given, ...env } })
    const pick = (field) => Object.fromEntries(notes.map(([name, seen]) => [name, seen[field]]))
    return { output, said: pick('says'), values: pick('value') }
  }
  const expected = (field) =>
    Object.fromEntries(
      cases.map(({ name, dir, [field]: says = 'hit' }) => [
        name,
        says instanceof RegExp ? expect.stringMatching(says) : says.replaceAll('@', dir),
      ]),
    )

  const cold = await run(ENV)
  for (const { warns, dir } of cases) if (warns) expect.soft(cold.output).toContain(warns.replaceAll('@', dir))
  const again = await run(ENV)
  expect.soft(again.said).toEqual(expected('again'))
  expect.soft(again.values).toEqual(cold.values)

  project.write(Object.fromEntries(cases.flatMap(({ dir, edit }) => placed(dir, edit))))
  for (const { dir, editTest } of cases) if (editTest) project.edit(`${dir}/a.test.js`, ...editTest)
  const edited = await run({ ...EDITED_ENV, EDITED: 'yes' })
  expect.soft(edited.said).toEqual(expected('says'))
  const direct = await run({ ...EDITED_ENV, EDITED: 'yes' }, '--no-memo')
  const inOrder = (values) => cases.map(({ name }) => `${name}: ${JSON.stringify(values[name])}`)
  expect(inOrder(edited.values)).toEqual(inOrder(direct.values))
}

// Runs a table of test/fixtures/result-cases.ts, cold and warm.
import { expect } from 'vitest'
import { createProject, PRELUDE } from './project.ts'

const AS_ARGUMENT = `
  const used = [await cached.info(use, make(1)), await cached.info(use, make(2))]
  expect(used.map(({ value }) => value)).toStrictEqual([use(make(1)), use(make(2))])
  said.push(...used.map(({ status }) => status))`

const sourceOf = (name, [top, make, use, isUnlike], isArgument, i) => `${PRELUDE} ${top}
  const make = (n) => ${make}
  const use = (v) => ${use}
  test(${JSON.stringify(name)}, async () => {
    const { cached } = createMemo({ dir: '.cache/${i}' })
    const { value, status, reason } = await cached.info(make, 1)
    const direct = await make(1)
    ${isUnlike ? '' : 'expect(value).toStrictEqual(direct)'}
    expect(use(value)).toStrictEqual(use(direct))
    const said = [status]
    ${isArgument ? AS_ARGUMENT : ''}
    note([${JSON.stringify(name)}, [...new Set(said)].join() + (process.env.WARM && reason ? ': ' + reason : '')])
  }, 60_000)`

export async function checkResults(table, runner, { isArgument = true, env = {}, args = [] } = {}) {
  const cases = Object.entries(table)
  const files = cases.map(([name, each], i) => [`case${i}.js`, sourceOf(name, each, isArgument, i)])
  const all = files.map(([name]) => `import './${name}'`).join('\n')
  // Some of these packages are ES modules only.
  const config =
    runner.kind === 'jest' ? `transformIgnorePatterns: ['^(?!.*temporal-(polyfill|utils|spec)).*node_modules']` : ''
  const project = createProject({ ...Object.fromEntries(files), 'a.test.js': all }, { runner, config })
  for (const status of ['miss', 'hit']) {
    const { notes } = await project.run(...args, { env: { ...env, WARM: status === 'hit' ? 'yes' : '' } })
    expect(Object.fromEntries(notes)).toEqual(Object.fromEntries(cases.map(([name]) => [name, status])))
  }
  return project
}

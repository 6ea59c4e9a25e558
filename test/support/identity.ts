// Turns a table of identity cases into a project, and runs it.
import { expect } from 'vitest'
import { createProject } from './project.ts'

const babel = (targets) =>
  `['babel-jest', { presets: [['@babel/preset-env', { targets: { node: '${targets}' } }], '@babel/preset-typescript'] }]`
const tsJest = (target) =>
  `['ts-jest', { diagnostics: false, tsconfig: { target: '${target}', module: 'commonjs', allowJs: true, isolatedModules: true, esModuleInterop: true } }]`
const swc = (target) => `['@swc/jest', { jsc: { target: '${target}', parser: { syntax: 'typescript' } } }]`

// Node 6 and ES2016 have neither async functions nor private fields, so both are compiled away.
export const TRANSFORMS = {
  'babel-jest': babel('current'),
  'babel-jest, down-levelled': babel('6.5'),
  'ts-jest, down-levelled': tsJest('es2016'),
  '@swc/jest, down-levelled': swc('es2016'),
  'ts-jest': tsJest('es2022'),
  '@swc/jest': swc('es2022'),
}

/** Vitest once, and Jest with each of the named transforms. */
export function setupsOf(runners, transforms) {
  return runners.flatMap((runner) =>
    runner.kind === 'vitest'
      ? [{ title: runner.id, runner, config: '' }]
      : transforms.map((name) => ({
          title: `${runner.id} with ${name}`,
          runner,
          config: `transform: { '\\\\.[jt]s$': ${TRANSFORMS[name]} }`,
        })),
  )
}

export function casesFor({ kind }, ...tables) {
  return tables
    .flatMap(Object.entries)
    .map(([name, each]) => ({ name, says: 'hit', ...each }))
    .filter(({ only }) => !only || only === kind)
}

export function buildCases({ runner, config }, cases) {
  const MOCK = runner.kind === 'vitest' ? 'vi' : 'jest'
  const project = createProject({}, { runner, config })
  const declare = (name, run) => `test(${JSON.stringify(name)}, async () => {
    const { status, reason, value } = await ${run}().catch((error) => ({ status: 'error', reason: error.message }))
    note({ name: ${JSON.stringify(name)}, says: status === 'hit' ? 'hit' : reason, value })
  })`
  let all = `import { note } from 'probe'\n`
  for (const [i, { name, main, files = {}, isTestFile }] of cases.entries()) {
    // A cache of its own, so that each miss is explained by its own case's entry.
    const head = `import { createMemo } from 'testmemo'; const { cached } = createMemo({ dir: '.cache/${i}' })
      const mock = ${MOCK}; const AFTER = process.env.AFTER === '1'\n`
    const source =
      head +
      main.replaceAll('MOCK', MOCK) +
      (isTestFile ? `\nimport { note } from 'probe'\n${declare(name, 'run')}` : '')
    const own = { [isTestFile ? 'main.test.ts' : 'main.ts']: source, ...files }
    project.write(Object.fromEntries(Object.entries(own).map(([file, content]) => [`cases/${i}/${file}`, content])))
    if (!isTestFile) all += `import { run as run${i} } from './cases/${i}/main'\n${declare(name, `run${i}`)}\n`
  }
  project.write({ 'all.test.ts': all })

  function change() {
    for (const [i, { edit, write = {}, crlf, isTestFile }] of cases.entries()) {
      const main = isTestFile ? 'main.test.ts' : 'main.ts'
      const [file, from, to] = edit?.length === 2 ? [main, ...edit] : (edit ?? [])
      if (edit) project.edit(`cases/${i}/${file}`, from, to.replaceAll('MOCK', MOCK))
      if (crlf) project.write({ [`cases/${i}/${main}`]: project.read(`cases/${i}/${main}`).replaceAll('\n', '\r\n') })
      project.write(Object.fromEntries(Object.entries(write).map(([name, content]) => [`cases/${i}/${name}`, content])))
    }
  }

  /** What each case said, by name. `phase` is '0' before the change and '1' after it. */
  async function run(phase, args = [], more = {}) {
    const variables = Object.fromEntries(cases.filter(({ env }) => env).map(({ env }) => [env, phase]))
    const { notes } = await project.runDirectly(...args, { env: { ...variables, AFTER: phase, ...more } })
    return Object.fromEntries(notes.map((each) => [each.name, each]))
  }
  return { project, change, run }
}

/** `seen` has what the cases said before the change, after it, and after it with the cache off. */
export function expectCase({ name, says, cold = 'no earlier entry' }, seen) {
  const matching = (text) => (text instanceof RegExp ? expect.stringMatching(text) : text)
  expect(seen.cold[name].says).toEqual(matching(cold))
  expect(seen.changed[name].says).toEqual(matching(says))
  expect(seen.changed[name].value).toEqual(seen.truth[name].value)
  // Otherwise a wrong hit would go unseen by the line above.
  if (says !== 'hit') expect(seen.truth[name].value).not.toEqual(seen.cold[name].value)
}

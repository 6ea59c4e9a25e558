// Runs a project with the cache and with --no-memo, and lists where the two differ: in any test's verdict, in what the
// tests noted, and in the count of any statement, function or branch.
import path from 'node:path'

export const PROVIDERS = { vitest: ['v8', 'istanbul'], jest: ['babel', 'v8'] }

export const withProviders = (runners) =>
  runners.flatMap((runner) =>
    PROVIDERS[runner.kind].map((provider) => ({ runner, provider, id: `${runner.id} with ${provider}` })),
  )

export function coverageArgs({ kind }, provider, include = 'src/**') {
  if (!provider) return []
  return kind === 'vitest'
    ? [
        '--coverage.enabled',
        `--coverage.provider=${provider}`,
        `--coverage.include=${include}`,
        '--coverage.reporter=json',
        '--coverage.reportOnFailure',
      ]
    : ['--coverage', `--coverageProvider=${provider}`, `--collectCoverageFrom=${include}`, '--coverageReporters=json']
}

function verdictsIn(project) {
  return JSON.parse(project.read('results.json')).testResults.flatMap(({ name, status, assertionResults }) => {
    const file = path.relative(project.dir, name)
    return [[file, status], ...assertionResults.map((test) => [`${file} > ${test.fullName}`, test.status])]
  })
}

function countsIn(project) {
  const where = ({ start, end }) => `${start.line}:${start.column}-${end.line}:${end.column}`
  return Object.entries(JSON.parse(project.read('coverage/coverage-final.json'))).flatMap(([name, file]) =>
    [
      ...Object.entries(file.s).map(([i, count]) => [`statement ${where(file.statementMap[i])}`, count]),
      ...Object.entries(file.f).map(([i, count]) => [`function ${where(file.fnMap[i].loc)}`, count]),
      ...Object.entries(file.b).map(([i, counts]) => [`branch ${where(file.branchMap[i].loc)}`, counts]),
    ].map(([what, count]) => [`${path.relative(project.dir, name)} ${what}`, count]),
  )
}

/** One run. `facts` has all that the cache must not change. */
export async function observe(project, { runner, provider, include, args = [], env, isExact = true }, ...flags) {
  project.write({ 'results.json': null, coverage: null })
  const report =
    runner.kind === 'vitest'
      ? ['--reporter=json', '--reporter=dot', '--outputFile.json=results.json']
      : ['--json', '--outputFile=results.json']
  const run = await project.run(...report, ...coverageArgs(runner, provider, include), ...args, ...flags, {
    env,
    fails: 'maybe',
  })
  if (!project.exists('results.json')) throw new Error(`The run gave no results.\n${run.output}`)
  const counts = provider ? countsIn(project) : []
  const facts = new Map()
  const all = [
    ['exit code', run.code],
    ...verdictsIn(project),
    ...counts.map(([name, count]) => [name, isExact ? count : [count].flat().map(Boolean)]),
    ...run.notes.filter((each) => each?.sees).map(({ sees, value }) => [`what ${sees} saw`, value]),
  ]
  for (const [name, value] of all) facts.set(name, [...(facts.get(name) ?? []), JSON.stringify(value)].sort())
  const [hits, misses] = (run.summary ?? '0 0').match(/\d+/g).map(Number)
  return { ...run, facts, counts, hits, misses }
}

export const differences = (oracle, run) =>
  [...new Set([...oracle.facts.keys(), ...run.facts.keys()])]
    .filter((name) => `${oracle.facts.get(name)}` !== `${run.facts.get(name)}`)
    .map((name) => `${name}: ${run.facts.get(name)}, and without the cache ${oracle.facts.get(name)}`)

/**
 * Runs the project cold and warm, and once after each edit. An edit is `{ name, write, change, args, env }`: files to
 * write, a function to call, and how to run it then. Gives each run by its name, and all of the differences.
 * `oracles` keeps the runs without the cache, for comparing the same project again.
 */
export async function compareWithNoMemo(project, how, edits = [], oracles = new Map()) {
  const [runs, found] = [{}, []]
  for (const { name, write = {}, change, args = [], env } of [{ name: 'cold' }, { name: 'warm' }, ...edits]) {
    project.write(write)
    change?.()
    const step = { ...how, args: [...(how.args ?? []), ...args], env: { ...how.env, ...env } }
    const state = name === 'warm' ? 'cold' : name
    if (!oracles.has(state)) oracles.set(state, await observe(project, step, '--no-memo'))
    runs[name] = await observe(project, step, '--explain-memo')
    found.push(...differences(oracles.get(state), runs[name]).map((line) => `${name}: ${line}`))
  }
  return { ...runs, oracle: oracles.get('cold'), differences: found }
}

import path from 'node:path'

export const REPO = path.resolve(import.meta.dirname, '../..')

/** Where each runner is installed. */
export const RUNNER_HOMES = {
  vitest3: 'test/runners/vitest3',
  vitest4: 'test',
  vitest5: 'test/runners/vitest5',
  jest29: 'test/runners/jest29',
  jest30: 'test',
}

export function nodeBinary(major) {
  if (!major || process.versions.node.startsWith(`${major}.`)) return process.execPath
  return path.join(REPO, `test/nodes/node_modules/node${major}/bin/node`)
}

/** Files for a project, which give it these packages from `test/newest`. */
export const newest = (...names) =>
  Object.fromEntries(
    names.map((name) => [`node_modules/${name}`, { linkTo: path.join(REPO, 'test/newest/node_modules', name) }]),
  )

/** `vitest5@24` is Vitest 5 on Node 24. With no Node version, it is the one that runs these tests. */
export function toRunner(id) {
  const [name, node] = id.split('@')
  return { id, name, kind: name.replace(/\d+$/, ''), major: Number(/\d+$/.exec(name)[0]), node: nodeBinary(node) }
}

/** The matrix command sets E2E_RUNNERS, and `npm run test:all` sets E2E_ALL. */
export const isMatrix = process.env.E2E_RUNNERS !== undefined
export const isAll = process.env.E2E_ALL !== undefined

export const bothRunners = (process.env.E2E_RUNNERS ?? 'vitest4,jest30').split(',').map(toRunner)
/** `npm test` tells most stories once. */
export const runners = isAll ? bothRunners : bothRunners.slice(0, 1)
export const vitests = runners.filter((runner) => runner.kind === 'vitest')
export const jests = runners.filter((runner) => runner.kind === 'jest')

/** The main stories also run on the newest Vitest and the oldest Jest, where Node 24 could be installed. */
export const hasOtherNodes = process.platform === 'linux' && process.arch === 'x64'
const extras = isAll && !isMatrix ? [...(hasOtherNodes ? ['vitest5@24'] : []), 'jest29'] : []
export const wideRunners = [...bothRunners, ...extras.map(toRunner)]

/** For what rests on a runner's internals: the oldest Vitest too. */
export const everyRunner = [...wideRunners, ...(isAll && !isMatrix ? [toRunner('vitest3')] : [])]

/** For what rests on Node's internals: both runners, and in `npm run test:all` each on Node 22 and 24 too. */
export const onEveryNode = [
  ...bothRunners,
  ...(isAll && !isMatrix && hasOtherNodes ? ['vitest4@22', 'vitest4@24', 'jest30@22', 'jest30@24'].map(toRunner) : []),
]

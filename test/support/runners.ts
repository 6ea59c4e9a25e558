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
  return {
    id,
    name,
    kind: name.replace(/\d+$/, ''),
    major: Number(/\d+$/.exec(name)[0]),
    node: nodeBinary(node),
    nodeMajor: Number.parseInt(node ?? process.versions.node, 10),
  }
}

/** The matrix command sets E2E_RUNNERS, and `npm run test:all` sets E2E_ALL. */
export const isMatrix = process.env.E2E_RUNNERS !== undefined
export const isAll = process.env.E2E_ALL !== undefined

export const bothRunners = (process.env.E2E_RUNNERS ?? 'vitest4,jest30').split(',').map(toRunner)
/** `npm test` tells most stories of test/e2e in the first runner alone, and `npm run test:all` does not repeat that. */
const isTold = isAll && !isMatrix && /e2e.[^/\\]+$/.test(globalThis.__vitest_worker__?.filepath)
const mainRunners = bothRunners.slice(isTold ? 1 : 0)
export const runners = isAll ? mainRunners : bothRunners.slice(0, 1)
/** For what hardly depends on the runner: only the matrix tells it in each. */
export const firstRunner = runners.slice(0, isMatrix ? undefined : 1)
export const vitests = (isAll ? bothRunners : runners).filter((runner) => runner.kind === 'vitest')
export const jests = runners.filter((runner) => runner.kind === 'jest')

export const hasOtherNodes = process.platform === 'linux' && process.arch === 'x64'
const withExtras = (...ids) => [
  // `npm test` tells these in both.
  ...(isTold ? [] : bothRunners),
  ...(isAll && !isMatrix ? ids : []).filter((id) => hasOtherNodes || !id.includes('@')).map(toRunner),
]

/** The main stories also run on the newest Vitest and the oldest Jest. */
export const wideRunners = withExtras('vitest5@24', 'jest29')

/** For what rests on a runner's internals: the oldest Vitest too. */
export const everyRunner = withExtras('vitest5@24', 'jest29', 'vitest3')

/** For what rests on Node's internals: one runner on each later Node too. */
export const onEveryNode = withExtras('jest30@22', 'jest30@24', 'vitest4@26')

export const oldestAndNewestNode = onEveryNode.filter(({ id }) => isMatrix || !/@2[24]$/.test(id))

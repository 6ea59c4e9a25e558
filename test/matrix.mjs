// Runs the end-to-end suite, from the packed package, on every runner and Node version that the peer ranges claim.
// Usage: npm run test:matrix [-- vitest3@20 jest29@24 …]
import { spawnSync } from 'node:child_process'

const RUNNERS = ['vitest3', 'vitest4', 'vitest5', 'jest29', 'jest30']
// Vitest 5 does not run on Node 20.
const ALL = [20, 22, 24, 26]
  .flatMap((node) => RUNNERS.map((runner) => `${runner}@${node}`))
  .filter((cell) => cell !== 'vitest5@20')
// These bring their own runner, or need none.
const EXCLUDED = ['install', 'examples', 'task-runners'].map((name) => `--exclude=**/${name}.test.ts`)

// One run for each Node version, so that the tests that use no runner are not repeated for each of them.
const cells = process.argv.length > 2 ? process.argv.slice(2) : ALL
const results = [...new Set(cells.map((cell) => cell.split('@')[1]))].map((node) => {
  const E2E_RUNNERS = cells.filter((cell) => cell.split('@')[1] === node).join()
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--mode=all', '--project=e2e', ...EXCLUDED]
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', env: { ...process.env, E2E_RUNNERS } })
  return `${status === 0 ? 'passed' : 'FAILED'}  ${E2E_RUNNERS}`
})
console.log(results.join('\n'))
process.exitCode = results.some((result) => result.startsWith('FAILED')) ? 1 : 0

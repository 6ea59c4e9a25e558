// The globals that are a test's surroundings rather than its data.

import { type Field, type Globals, unhooked } from '../../base/reflect.ts'
import { vitestWorker } from '../../libraries/vitest.ts'

/** The clock is not an input, whether it is real or faked. */
export const CLOCK =
  /^(Date|performance|queueMicrotask|(set|clear)(Timeout|Interval|Immediate)|(request|cancel)AnimationFrame)$/

/** Variables that differ between workers, runs or shells of one project. They count only when read by name. */
export const INCIDENTAL =
  /^(VITEST_\w+|JEST_WORKER_ID|TINYPOOL_\w+|TESTMEMO\w*|NODE_V8_COVERAGE|FORCE_COLOR|FORCE_TTY|_|OLDPWD|SHLVL|npm_\w+)$/

/** The objects that hold the environment: `process.env`, the test's copy of it, and `import.meta.env`. */
export function envObjects(globals: Globals): unknown[] {
  return [process.env, globals.process?.env, vitestWorker(globals)?.metaEnv].filter(Boolean).map(unhooked)
}

export function environmentVariables(env: object): Field[] {
  return Object.entries(unhooked(env))
    .filter(([name]) => !INCIDENTAL.test(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))
}

export function surroundingName(value: unknown, globals: Globals): 'globalThis' | 'process' | 'console' | undefined {
  if (value === globals || value === globalThis) return 'globalThis'
  if (value === globals.process || value === process) return 'process'
  return value === globals.console || value === console ? 'console' : undefined
}

import { type StdioOptions, spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { constants } from 'node:os'
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { readJson } from '../base/disk.ts'
import { TestmemoError } from '../base/errors.ts'
import { isMemoFlag } from '../run/flags.ts'
import { FLAGS_VARIABLE } from '../run/handover.ts'
import { Host } from '../run/main/host.ts'
import { parseSettings, rootAbove } from '../run/settings.ts'

export const projectRequire = () => createRequire(path.join(process.cwd(), 'index.js'))

export function binOf(runner: string): string {
  const manifest = attempt(() => projectRequire().resolve(`${runner}/package.json`))
  if (!manifest) {
    throw new TestmemoError(
      'TESTMEMO_USAGE',
      `${runner} is not installed in this project.`,
      `Install it: npm install --save-dev ${runner}`,
    )
  }
  const { bin } = readJson<{ bin: string | Record<string, string> }>(manifest)!
  return path.resolve(path.dirname(manifest), typeof bin === 'string' ? bin : bin[runner]!)
}

/** The value of `-t --no-memo` is a test's name. */
export const isFlagAt = (argv: string[], i: number) => !/^(-t|--testNamePattern)$/.test(argv[i - 1] ?? '')

/** Runs Vitest or Jest with our flags taken off its command line. Everything else passes through. */
export function runRunner(runner: string, argv: string[]): Promise<number> {
  const isOurs = (argument: string, i: number) => isMemoFlag(argument) && isFlagAt(argv, i)
  const flags = argv.filter(isOurs)
  const bin = binOf(runner)
  // This run serves a project with no plugin. A plugin starts its own, and this one then has nothing to report.
  new Host(flags).setProject('', parseSettings(), [{ root: rootAbove(process.cwd()) }])
  const env = { ...process.env, [FLAGS_VARIABLE]: JSON.stringify(flags) }
  return runNode([bin, ...argv.filter((each, i) => !isOurs(each, i))], env, 'inherit')
}

/** Gives its exit code. Signals are passed on to it, and one that ends it ends this process too. */
export function runNode(args: string[], env: NodeJS.ProcessEnv, stdio: StdioOptions): Promise<number> {
  const child = spawn(process.execPath, args, { stdio, env })
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const
  for (const signal of signals) {
    // A terminal sends its own keys to both processes, and a second Ctrl-C would cut the runner's cleanup short.
    process.on(
      signal,
      () => (process.stdin.isTTY && (signal === 'SIGINT' || signal === 'SIGQUIT')) || child.kill(signal),
    )
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', (code, signal) => {
      if (signal) {
        for (const each of signals) process.removeAllListeners(each)
        process.once('exit', () => process.kill(process.pid, signal))
      }
      resolve(signal ? 128 + constants.signals[signal] : code!)
    })
  })
}

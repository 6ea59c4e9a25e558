// `testmemo scan`: runs a suite once with the scan's hooks in its workers, and ranks what they saw.
import os from 'node:os'
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { listFolder, readJson } from '../base/disk.ts'
import { redactedIn, redactText } from '../base/redacted.ts'
import { fs, now, printNow } from '../base/system.ts'
import { count, printable, suggest } from '../base/text.ts'
import { formatDuration } from '../base/units.ts'
import { isHostListed } from '../replay/hosts.ts'
import { isMemoFlag } from '../run/flags.ts'
import { type Project, rootAbove } from '../run/settings.ts'
import { openFolder } from '../run/storage.ts'
import { conclude } from '../scan/findings/index.ts'
import { printScan } from '../scan/print.ts'
import { SCAN_NOTE, type Scan } from '../scan/result.ts'
import { SCAN_VARIABLE, type Sightings } from '../scan/sightings.ts'
import { usageError } from './command.ts'
import { defaultProject, findProjects } from './find-projects.ts'
import { binOf, isFlagAt, runNode } from './run-runner.ts'

const PROGRESS_EVERY = 3000

const LAUNCHERS = {
  vitest: () => [path.join(__dirname, 'scan-vitest.mjs')],
  jest: (bin: string) => ['--require', path.join(__dirname, 'scan-jest.cjs'), bin],
}

function parse(argv: string[]) {
  const [runner = '', ...args] = argv.filter((each, i) => each !== '--json' || !isFlagAt(argv, i))
  if (runner !== 'vitest' && runner !== 'jest') {
    const hint = `${suggest(runner, Object.keys(LAUNCHERS))}Write testmemo scan vitest run, or testmemo scan jest. `
    throw usageError(`scan needs a runner${runner ? `, and got "${printable(runner)}"` : ''}.`, 'scan', hint)
  }
  const isUnfit = (each: string) => isMemoFlag(each) || /^--watch(All)?(=true)?$/.test(each)
  const unfit = args.find(
    (each, i) =>
      (isUnfit(each) && isFlagAt(args, i)) ||
      (runner === 'vitest' && i === 0 && /^(watch|dev|bench|list|init)$/.test(each)),
  )
  if (unfit) {
    throw usageError(
      `A scan runs the tests once with the cache off, so it takes no ${printable(unfit)}.`,
      'scan',
      'Leave it out. ',
    )
  }
  const config = /(?:^|\0)(?:--config|-c)[=\0]([^\0{]+)/.exec(args.join('\0'))?.[1]
  return { runner, args, config, isJson: args.length + 1 < argv.length } as const
}

/** On a terminal the runner shows its own progress, and would write over ours. */
function showProgress(filesDone: () => number): () => void {
  const startedAt = now()
  let shown = 0
  printNow('testmemo scan   running the suite once, with the cache off')
  const timer = setInterval(() => {
    if (process.stderr.isTTY || shown === (shown = filesDone())) return
    printNow(`testmemo scan   ${count(shown, 'file')} done after ${formatDuration(now() - startedAt)}`)
  }, PROGRESS_EVERY)
  return () => clearInterval(timer)
}

function withoutSecrets(scan: Scan, projects: Project[]): Scan {
  const secrets = projects.flatMap(({ secret, defaults }) => [
    ...(redactedIn(defaults.redact, globalThis) ?? []),
    ...(secret ? [{ name: 'secret', value: secret }] : []),
  ])
  const hide = (key: string, value: unknown) =>
    typeof value === 'string' && !/^(kind|role|runner)$/.test(key) ? redactText(value, secrets) : value
  return JSON.parse(JSON.stringify(scan, hide))
}

export async function scan(argv: string[]): Promise<number> {
  const { runner, args, config, isJson } = parse(argv)
  const launcher = LAUNCHERS[runner](binOf(runner))
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'testmemo-scan-'))
  const names = () => listFolder(folder).filter((name) => name.endsWith('.json'))
  const stopProgress = showProgress(() => names().length)
  try {
    const env = { ...process.env, TESTMEMO: 'off', [SCAN_VARIABLE]: folder }
    const exitCode = await runNode([...launcher, ...args], env, ['inherit', isJson ? 2 : 'inherit', 'inherit'])
    stopProgress()
    const files = names().flatMap((name) => readJson<Sightings>(path.join(folder, name)) ?? [])
    const projects = files.some(({ hasPlugin }) => hasPlugin) ? await findProjects({ config }) : [defaultProject()]
    const replayed = projects.flatMap(({ replayHosts = [] }) => replayHosts)
    const isReplayed = (host: string, port: number) => isHostListed(replayed, { host, port })
    const found = await conclude({ files, runner, root: rootAbove(process.cwd()), isReplayed })
    const result = withoutSecrets({ at: now(), runner, exitCode, ...found }, projects)
    if (files.length > 0) attempt(() => openFolder(projects[0]!).notes.write('last-run', SCAN_NOTE, result))
    process.stdout.write(isJson ? `${JSON.stringify(result, null, 2)}\n` : `\n${printScan(result)}\n`)
    return exitCode
  } finally {
    stopProgress()
    fs.rmSync(folder, { recursive: true, force: true })
  }
}

// `testmemo scan`: runs a suite once with the scan's hooks in its workers, and ranks what they saw.
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { fs, now, printNow } from '../base/system.ts'
import { count, printable, suggest } from '../base/text.ts'
import { formatDuration } from '../base/units.ts'
import { isHostListed } from '../replay/hosts.ts'
import { cleanerFor } from '../report/clean.ts'
import { isMemoFlag } from '../run/flags.ts'
import { RUN_VARIABLE } from '../run/handover.ts'
import { type Project, rootAbove } from '../run/settings.ts'
import { openFolder } from '../run/storage.ts'
import { createDropBox, namesIn, SCAN_VARIABLE, sightingsIn } from '../scan/drop-box.ts'
import { conclude } from '../scan/findings/index.ts'
import { printScan } from '../scan/print.ts'
import { SCAN_NOTE, type Scan } from '../scan/result.ts'
import type { Sightings } from '../scan/sightings.ts'
import { usageError } from './command.ts'
import { defaultProject } from './find-projects.ts'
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
  return { runner, args, isJson: args.length + 1 < argv.length } as const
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

function cleaned(scan: Scan, projects: Project[], files: Sightings[]): Scan {
  // A URL gives its host in lower case.
  const secrets = files
    .flatMap((file) => file.secrets)
    .flatMap((each) => [each, { ...each, value: each.value.toLowerCase() }])
  const clean = cleanerFor(projects, secrets)
  const hide = (key: string, value: unknown) =>
    typeof value === 'string' && !/^(kind|role|runner)$/.test(key) ? clean(value) : value
  return JSON.parse(JSON.stringify(scan, hide))
}

export async function scan(argv: string[]): Promise<number> {
  const { runner, args, isJson } = parse(argv)
  const launcher = LAUNCHERS[runner](binOf(runner))
  // A bad variable is refused here, before the suite has been waited for.
  const withoutPlugin = defaultProject()
  const box = createDropBox()
  const stopProgress = showProgress(() => namesIn(box).length)
  try {
    const env = { ...process.env, TESTMEMO: 'off', [RUN_VARIABLE]: undefined, [SCAN_VARIABLE]: JSON.stringify(box) }
    const exitCode = await runNode([...launcher, ...args], env, ['inherit', isJson ? 2 : 'inherit', 'inherit'])
    stopProgress()
    const files = sightingsIn(box)
    // Loading the config again could fail, or give other settings than the run had.
    const projects = files.find((file) => file.projects.length > 0)?.projects ?? [withoutPlugin]
    const replayed = projects.flatMap(({ replayHosts = [] }) => replayHosts)
    const isReplayed = (host: string, port: number) => isHostListed(replayed, { host, port })
    const found = await conclude({ files, runner, root: rootAbove(process.cwd()), isReplayed })
    const result = cleaned({ at: now(), runner, exitCode, ...found }, projects, files)
    if (files.length > 0) attempt(() => openFolder(projects[0]!).notes.write('last-run', SCAN_NOTE, result))
    process.stdout.write(isJson ? `${JSON.stringify(result, null, 2)}\n` : `\n${printScan(result)}\n`)
    return exitCode
  } finally {
    stopProgress()
    fs.rmSync(box.folder, { recursive: true, force: true })
  }
}

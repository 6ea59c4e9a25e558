// The scan of one test file, which a runner's adapter begins, steps through and ends.
import { subscribe } from 'node:diagnostics_channel'
import { attempt } from '../../base/attempt.ts'
import { type Bypassed, bypassed } from '../../base/channels.ts'
import type { Globals } from '../../base/reflect.ts'
import { stopwatch } from '../../base/system.ts'
import { RUN_VARIABLE, readHandover } from '../../run/handover.ts'
import type { Project } from '../../run/settings.ts'
import { type DropBox, leaveIn, SCAN_VARIABLE } from '../drop-box.ts'
import { hookDatabases } from './databases.ts'
import { hookHttp } from './http.ts'
import { current, insideCached, Log, type Phase } from './log.ts'
import { hookProcesses } from './processes.ts'
import { startProfile } from './profile.ts'
import { redactedNames, Secrets } from './secrets.ts'
import { type Source, sumUp } from './sum-up.ts'

export interface TestFile extends Source {
  globals: Globals
}

const box = attempt((): DropBox => JSON.parse(process.env[SCAN_VARIABLE]!))
const cachedNames = new Set<string>()
let projects: Project[] | undefined
let file: TestFile | undefined

/** Gives the projects of the runner's config. Jest's main process has none yet as it loads this module. */
function joinRun(): Project[] {
  for (const each of [hookDatabases, hookHttp, hookProcesses]) attempt(each)
  bypassed.bindStore(insideCached)
  subscribe(bypassed.name, (message) => {
    const { name, redact = [] } = message as Bypassed
    cachedNames.add(name)
    for (const variable of redact) redactedNames.add(variable)
    current.log?.secrets.look()
  })
  const configured = readHandover(process.env[RUN_VARIABLE])?.projects.map(([, project]) => project) ?? []
  for (const variable of configured.flatMap(({ defaults }) => defaults.redact ?? [])) redactedNames.add(variable)
  return configured
}

export function beginFile(given: TestFile): void {
  if (!box || current.log) return
  projects ??= joinRun()
  file = given
  attempt(startProfile)
  current.log = new Log(new Secrets(given.globals))
}

export const enter = (role: Phase['role']): void => current.log?.enter(role)

/** A fault here loses the file's figures, and nothing else. */
export function endFile(): void {
  const { log } = current
  current.log = undefined
  if (!log) return
  attempt(() => {
    const ms = stopwatch() - log.phases[0]!.from
    log.secrets.look()
    leaveIn(box!, { ms, projects: projects!, secrets: log.secrets.found, ...sumUp(log, file!, cachedNames) })
  })
  file = undefined
}

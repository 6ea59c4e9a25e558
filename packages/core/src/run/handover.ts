// What a run's main process tells its workers, through the environment so that none of it is written down.
import vm from 'node:vm'
import { attempt } from '../base/attempt.ts'
import { TestmemoError } from '../base/errors.ts'
import { textOf } from '../base/reflect.ts'
import type { Options } from '../call/options.ts'
import type { Flags } from '../call/session.ts'
import { stretched } from '../codec/seal.ts'
import { analyze } from '../key/syntax/analyze.ts'
import { SELF } from '../key/syntax/facts.ts'
import type { Project } from './settings.ts'

export const RUN_VARIABLE = 'TESTMEMO_RUN'
/** In Vitest's `env` or Jest's `globals`: which of the run's projects a test belongs to. */
export const PROJECT_VARIABLE = 'TESTMEMO_PROJECT'
/** The flags that the `testmemo` command took off a runner's command line. */
export const FLAGS_VARIABLE = 'TESTMEMO_FLAGS'

export interface Handover {
  id: string
  /** A temporary folder for this run; none where one could not be made. */
  folder: string | undefined
  cwd: string
  /** From the command line. */
  flags: Flags
  /** Seals the journal. */
  key: string
  /** The first is the default. */
  projects: [id: string, project: Project][]
}

const SOURCE = '\0function'

/** A function reaches the workers as its text, so it must make sense without the config file around it. */
export function assertPortable(defaults: Options): void {
  for (const [name, value] of Object.entries({ key: defaults.key, cacheIf: defaults.cacheIf, files: defaults.files })) {
    for (const fn of [value].flat().filter((each) => typeof each === 'function')) {
      const roots = attempt(() => analyze(textOf(fn)))?.reads.map((read) => read.root) ?? ['native code']
      const outer = roots.find((root) => root !== SELF && !(root in globalThis))
      if (outer === undefined) continue
      throw new TestmemoError(
        'TESTMEMO_INVALID_OPTION',
        `The ${name} setting is a function that uses ${outer} from outside itself, so it cannot be sent to the test workers.`,
        'Make it self-contained, or give it where it is used: cached.with({ … }).',
      )
    }
  }
}

export function writeHandover(handover: Handover): string {
  const replacer = (_: string, value: unknown) => (typeof value === 'function' ? { [SOURCE]: textOf(value) } : value)
  return JSON.stringify({ ...handover, stretched: [...stretched] }, replacer)
}

function revive(text: string): unknown {
  const asMethod = () => Object.values(vm.runInThisContext(`({${text}\n})`))[0]
  return attempt(() => vm.runInThisContext(`(${text}\n)`)) ?? asMethod()
}

let last: { text: string; handover: Handover | undefined } | undefined

export function readHandover(text: string | undefined): Handover | undefined {
  if (!text) return undefined
  if (last?.text !== text) {
    const parsed = attempt(() => JSON.parse(text, (_, value) => (value?.[SOURCE] ? revive(value[SOURCE]) : value)))
    for (const [passphrase, keys] of parsed?.stretched ?? []) stretched.set(passphrase, keys)
    last = { text, handover: parsed?.projects ? parsed : undefined }
  }
  return last.handover
}

// The environment variables that libraries and children read. Those that the project's code names are in the key.
import path from 'node:path'
import { sha256 } from '../../base/digest.ts'
import { readText } from '../../base/disk.ts'
import { redactText } from '../../base/redacted.ts'
import { unhooked } from '../../base/reflect.ts'
import type { Observation, SettingKind } from '../../codec/entry.ts'
import { withoutRoot } from '../../key/data/root-path.ts'
import { rulesFor } from '../../libraries/index.ts'
import { variablesInSchema } from '../../libraries/prisma.ts'
import { endListing, watchEnvironment } from '../environment/hook.ts'
import { isCounted } from '../environment/names.ts'
import type { Change } from '../files/paths.ts'
import type { Surroundings } from '../surroundings.ts'
import { comparing, differingIn, listState } from './input.ts'

const SET_CHANGED = { subject: 'the variables', text: 'the variables that are set changed' }

/** For `variables`, `name` may be a package that looks only for some. `environment` is of `names` or of `values`. */
function stateOf(name: string, { context, subject }: Surroundings, kind: SettingKind): string {
  const env = unhooked((context.globals.process ?? process).env)
  const digest = (text: string) => sha256(withoutRoot(text, context.root)).slice(0, 16)
  const valueOf = (variable: string) => {
    if (env[variable] === undefined) return ''
    // Another variable may have the same value.
    const ownFirst = (subject.redacted ?? []).toSorted(
      (a, b) => Number(b.name === variable) - Number(a.name === variable),
    )
    return digest(redactText(String(env[variable]), ownFirst))
  }
  if (kind === 'env') return valueOf(name)
  const sought = kind === 'variables' ? rulesFor(name)?.variables : undefined
  const names = Object.keys(env).filter((each) => isCounted(each) && (sought?.test(each) ?? true))
  names.sort()
  return name === 'values' ? listState(names.map((each) => [each, valueOf(each)])) : digest(names.join())
}

const changeOf = (name: string): Change => ({ subject: `env.${name}`, text: `env.${name} changed` })

function changesOf([kind, name, before]: Observation, now: string): Change[] {
  if (kind !== 'environment') return [kind === 'env' ? changeOf(name) : SET_CHANGED]
  const changes = name === 'values' ? differingIn(before, now).map(changeOf) : [SET_CHANGED]
  return changes.map((change) => ({ ...change, isDoubt: true }))
}

/** Of a .env file, those that it sets, which the environment overrides, and those that it expands. */
function namesIn(file: string): string[] {
  const read = () => readText(file) ?? ''
  if (!/^\.env\b/.test(path.basename(file))) return variablesInSchema(file, read)
  return [...read().matchAll(/^\s*(?:export\s+)?(\w+)\s*=|\$\{?(\w+)/gm)].map(([, set, expanded]) => (set ?? expanded)!)
}

export const environment = comparing({
  kinds: ['env', 'variables', 'environment'],
  note(watcher) {
    const restore = watchEnvironment(watcher.surroundings.context.globals)
    return {
      stop() {
        endListing()
        restore()
      },
      conclude() {
        const names = watcher.readings.flatMap(({ kind, file }) => (kind === 'file' ? namesIn(file) : []))
        for (const name of names.filter(isCounted)) watcher.used('env', name)
      },
    }
  },
  stateOf,
  name: changesOf,
})

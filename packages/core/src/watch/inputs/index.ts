import type { SettingKind } from '../../codec/entry.ts'
import type { Surroundings } from '../surroundings.ts'
import { clock } from './clock.ts'
import { databaseWrites } from './database-writes.ts'
import { decorators } from './decorators.ts'
import { dependencies } from './dependencies.ts'
import { environment } from './environment.ts'
import { files } from './files.ts'
import { locale } from './locale.ts'
import { mocks } from './mocks.ts'
import { moduleState } from './module-state.ts'
import { modules } from './modules.ts'
import { order } from './order.ts'
import { processes } from './processes.ts'
import { spies } from './spies.ts'
import { statements } from './statements.ts'
import { timeZone } from './time-zone.ts'
import { workingFolder } from './working-folder.ts'

/** In the order in which they conclude: each may add to what the later ones count. */
export const INPUTS = [
  processes,
  modules,
  decorators,
  statements,
  files,
  moduleState,
  spies,
  dependencies,
  databaseWrites,
  environment,
  workingFolder,
  timeZone,
  locale,
  clock,
  order,
  mocks,
]

export const inputFor = new Map(INPUTS.flatMap((input) => input.kinds.map((kind) => [kind, input])))

export const stateOf = (kind: SettingKind, name: string, surroundings: Surroundings) =>
  inputFor.get(kind)?.stateOf?.(name, surroundings, kind)

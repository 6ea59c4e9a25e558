import { types } from 'node:util'
import { attempt } from '../../base/attempt.ts'
import { getOrMake } from '../../base/maps.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import type { KeyContext } from '../../key/context.ts'
import { FunctionReader } from '../../key/runtime/function-info.ts'
import { isMock } from '../../key/runtime/mocks.ts'
import { ANONYMOUS } from '../../key/runtime/names.ts'

const labels = new WeakMap<AnyFunction, string>()

function describe(fn: AnyFunction, context: KeyContext): string | undefined {
  if (types.isProxy(fn)) return undefined
  if (isMock(fn)) return 'a mock'
  const reader = new FunctionReader(context)
  const { origin } = reader.info(fn)
  if (origin.kind === 'library') return `a function of ${origin.name}`
  return origin.kind === 'project' ? (reader.facts(fn).gist ?? '() => …') : undefined
}

/** What a function with no name is called in messages and listings, such as `pool.query(…)`. */
export function labelOfUnnamed(fn: AnyFunction, context: KeyContext): string {
  return getOrMake(labels, fn, () => attempt(() => describe(fn, context)) ?? ANONYMOUS)
}

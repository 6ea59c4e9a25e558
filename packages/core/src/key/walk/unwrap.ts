import { types } from 'node:util'
import { capturedIn } from '../../base/inspector.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import { isMock } from '../runtime/mocks.ts'
import { ASYNC_HELPER } from '../syntax/compiled.ts'
import type { Walk } from './walk.ts'

/** The function that does the work, behind the wrappers that Babel and SWC put around an async one. */
export function unwrap(outer: AnyFunction, walk: Walk): AnyFunction {
  let fn = outer
  for (let hops = 0; hops < 4 && !types.isProxy(fn) && !isMock(fn); hops++) {
    if (!(walk.reader.info(fn).couldWrap ??= couldWrap(fn, walk))) break
    const forwardsTo = forwardedBy(fn, walk)
    const scopes = walk.reader.scopes(fn)
    const inner = forwardsTo ? capturedIn(scopes, forwardsTo) : Object.values(scopes[0]!.object)[0]
    if (typeof inner !== 'function') break
    fn = inner as AnyFunction
  }
  return fn === outer || isMock(fn) || !walk.isProjectFunction(fn) ? outer : fn
}

const forwardedBy = (fn: AnyFunction, walk: Walk) =>
  walk.reader.info(fn).origin.kind === 'project' ? walk.factsOf(fn).forwardsTo : undefined

function couldWrap(fn: AnyFunction, walk: Walk): boolean {
  const { text } = walk.reader.info(fn)
  if (!text.includes('.apply(')) return false
  if (forwardedBy(fn, walk)) return true
  return text.includes('new Promise(') && ASYNC_HELPER.test(walk.reader.scopes(fn)[0]?.description ?? '')
}

import { types } from 'node:util'
import type { AnyFunction } from '../../base/reflect.ts'
import { capturedIn } from '../runtime/inspector.ts'
import { isMock } from '../runtime/mocks.ts'
import { ASYNC_HELPER } from '../syntax/compiled.ts'
import type { Walk } from './walk.ts'

/** The function that does the work, behind the wrappers that Babel and SWC put around an async one. */
export function unwrap(outer: AnyFunction, walk: Walk): AnyFunction {
  let fn = outer
  for (let hops = 0; hops < 4 && !types.isProxy(fn) && !isMock(fn); hops++) {
    const { text, origin } = walk.reader.info(fn)
    if (!text.includes('.apply(')) break
    const forwardsTo = origin.kind === 'project' ? walk.factsOf(fn).forwardsTo : undefined
    if (!forwardsTo && !text.includes('new Promise(')) break
    const scopes = walk.reader.scopes(fn)
    const isAsyncWrapper = !forwardsTo && ASYNC_HELPER.test(scopes[0]?.description ?? '')
    const inner = isAsyncWrapper ? Object.values(scopes[0]!.object)[0] : forwardsTo && capturedIn(scopes, forwardsTo)
    if (typeof inner !== 'function') break
    fn = inner as AnyFunction
  }
  return isMock(fn) || !walk.isProjectFunction(fn) ? outer : fn
}

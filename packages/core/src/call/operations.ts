// What the public functions ask of the engine.

import { types } from 'node:util'
import { type Bypassed, bypassed } from '../base/channels.ts'
import { TestmemoError } from '../base/errors.ts'
import { redactedIn } from '../base/redacted.ts'
import type { AnyFunction } from '../base/reflect.ts'
import { type Awaitable, runSteps, type Steps } from '../base/steps.ts'
import { describe, printable } from '../base/text.ts'
import { takeDoubts } from '../base/units.ts'
import { familyTag } from '../key/fingerprint.ts'
import { ANONYMOUS, givenName } from '../key/runtime/names.ts'
import { listEntries } from '../store/catalog.ts'
import { withCopies } from './bridges/copy-names.ts'
import { performOrReplay } from './bridges/replay.ts'
import { asyncInSync } from './compute.ts'
import { coverageOf } from './effects/context.ts'
import { asReleased, removeReleased } from './entries/released-keys.ts'
import { allVariantsOf } from './entries/variants.ts'
import { captureStack, siteOf } from './explain/call-site.ts'
import { labelOfUnnamed } from './explain/labels.ts'
import { identify } from './identify.ts'
import { isInlineOptions, mergeOptions, type Options, parseOptions } from './options.ts'
import { heldIn } from './running/single-flight.ts'
import { type Call, type Outcome, type Session, warn } from './session.ts'

export interface Request {
  fn: unknown
  args: unknown[]
  /** Left out where the last argument may hold them. */
  options?: Options | undefined
  receiver?: unknown
  isMethod?: boolean
  isSync?: boolean
}

export function assertFunction(fn: unknown, caller: string): asserts fn is AnyFunction {
  if (typeof fn === 'function') return
  const remedy = types.isPromise(fn)
    ? `Pass the function and its arguments, not its result: ${caller}(query, sql), or ${caller}(() => query(sql)).`
    : `Pass the function first: ${caller}(fn, …).`
  throw new TestmemoError('TESTMEMO_NOT_A_FUNCTION', `${caller} needs a function, and got ${describe(fn)}.`, remedy)
}

function inSightOfScan<T>({ name, options }: Call, action: () => T): T {
  return bypassed.runStores({ name, redact: options.redact } satisfies Bypassed, action)
}

export function start<T>(session: Session, request: Request, steps: (call: Call) => Steps<T>): Awaitable<T> {
  const { fn, receiver, isMethod = false, isSync = false } = request
  assertFunction(fn, isSync ? 'cached.sync' : 'cached')
  let { args, options: own } = request
  if (!own && isInlineOptions(args.at(-1))) [args, own] = [args.slice(0, -1), parseOptions(args.at(-1))]
  const options = own ? mergeOptions(session.defaults, own) : session.defaults
  for (const text of takeDoubts()) warn(session, text, text)
  const given = options.name ?? givenName(fn)

  // A request's own stack starts in its driver.
  let stack = options.replay ? captureStack(session.globals) : undefined
  let site: string | undefined
  const call: Call = {
    session,
    fn,
    name: given ?? ANONYMOUS,
    label: given ?? '',
    receiver,
    isMethod,
    args,
    options,
    redacted: withCopies(redactedIn(options.redact, session.globals), options),
    isSync,
    isInFirstTick: true,
    site: () => (site ??= siteOf(stack ?? captureStack(session.globals), session.root)),
  }
  // Most hits never ask, and a getter is slow to define.
  if (given === undefined) Object.defineProperty(call, 'label', { get: () => labelOfUnnamed(fn, session) })
  if (isSync && types.isAsyncFunction(fn)) throw asyncInSync(call.label)
  // Under coverage, making a key must know not to run what is counted.
  if (!session.flags.off) coverageOf(session)
  const result = session.flags.off ? inSightOfScan(call, () => runSteps(steps(call))) : runSteps(steps(call))
  call.isInFirstTick = false
  // The caller is still on the stack here, and will not be when the steps go on.
  if (site === undefined && types.isPromise(result)) stack ??= captureStack(session.globals)
  return result
}

export const callCached = (session: Session, request: Request): Awaitable<Outcome> =>
  start(session, request, performOrReplay)

function assertHasEntries({ options, label }: Call): void {
  if (!options.replay) return
  throw new TestmemoError(
    'TESTMEMO_INVALID_OPTION',
    printable(`${label} replays, so its entries are those of its requests, and it has no key of its own.`),
    'To send its requests again, call it with { invalidate: true }, or give it tags and run testmemo clear --tag.',
  )
}

export function keyFor(session: Session, request: Request): Awaitable<string> {
  return start(session, request, function* (call) {
    assertHasEntries(call)
    return (yield* identify(call)).key
  })
}

const mayDelete = ({ flags }: Session) => !flags.frozen && !flags.off

export function invalidateEntry(session: Session, request: Request): Awaitable<void> {
  return start(session, request, function* (call) {
    assertHasEntries(call)
    if (!mayDelete(session)) return
    const [cache, identity] = [session.cache('main'), yield* identify(call)]
    const { key } = identity
    yield* removeReleased(call, identity, cache)
    for (const each of [key, ...(yield* allVariantsOf(key, cache))]) yield* cache.delete(each)
  })
}

export function clearFunction(session: Session, request: Request): Awaitable<void> {
  return start(session, request, function* (call) {
    assertHasEntries(call)
    if (!mayDelete(session)) return
    const cache = session.cache('main')
    const { name, ignore, onRefusal, redact, track } = call.options
    const bare = { ...call, options: { name, ignore, onRefusal, redact, track } }
    const own = yield* identify(bare)
    const { functionText } = own.print
    const all = [own, ...(yield* asReleased(bare, own)).map(({ identity }) => identity)]
    const identities = all.map(({ print }) => session.digest(print.functionText).slice(0, 32))
    const underWay = [...heldIn(cache)].filter(([, held]) => held.functionText === functionText).map(([key]) => key)
    const entries = yield* cache.guard(
      () => runSteps(listEntries(cache.store, session.seal, familyTag(call.name, session))),
      [],
    )
    const stored = entries.filter(({ header }) => identities.includes(header?.identity ?? '')).map(({ key }) => key)
    for (const key of new Set([...underWay, ...stored])) yield* cache.delete(key)
  })
}

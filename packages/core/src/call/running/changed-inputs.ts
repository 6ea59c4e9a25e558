// A result may be stored only under the inputs that produced it. These notice inputs that moved under a call.
import { attempt } from '../../base/attempt.ts'
import { getOrMake } from '../../base/maps.ts'
import { asOwnAccess } from '../../base/own-access.ts'
import { asOwnWork } from '../../base/own-work.ts'
import { isObject } from '../../base/reflect.ts'
import type { Steps } from '../../base/steps.ts'
import { type Fingerprint, fingerprint } from '../../key/fingerprint.ts'
import { hasFunctionArguments, type Input } from '../../key/walk/walk.ts'
import { filesNow, type Identity, subjectOf } from '../identify.ts'
import type { Call } from '../session.ts'

function firstChanged(before: Input[], after: Fingerprint | undefined): string | undefined {
  const id = (input: Input) => `${input.kind} ${input.name}`
  const names = new Set(after?.inputs.map(id))
  const texts = new Set(after?.inputs.map((input) => `${id(input)} ${input.text}`))
  return before.find((input) => names.has(id(input)) && !texts.has(`${id(input)} ${input.text}`))?.name
}

/** For a call that had to wait before its function could start. */
export function changedWhileWaiting(call: Call, { print }: Identity): string | undefined {
  if (call.isInFirstTick) return undefined
  const after = attempt(() => fingerprint(subjectOf(call), call.session))
  if (after?.functionText === print.functionText && after.callText === print.callText) return undefined
  return firstChanged(print.inputs, after) ?? 'an input'
}

/**
 * The caller may reuse an argument as soon as it has the promise, while the function has yet to read it. A function
 * may also change its own arguments, so only changes between its first await and the end of that tick count.
 */
export function watchFirstTick(call: Call, { print }: Identity): { started(): void; changed?: string | undefined } {
  const isMutable = (input: Input) => input.kind === 'argument' && input.isPlain && isObject(input.value)
  const read = () =>
    attempt(() =>
      asOwnAccess(() => fingerprint({ ...subjectOf(call), identity: undefined, receiver: undefined }, call.session)),
    )
  let atStart: Input[] | undefined
  const watch: ReturnType<typeof watchFirstTick> = { started: () => {} }
  if (!call.isInFirstTick || call.isSync || !print.inputs.some(isMutable)) return watch
  watch.started = () => {
    atStart = asOwnWork(read)?.inputs.filter(isMutable)
  }
  // Queued before the function starts, so that it runs before any of the function's continuations.
  Promise.resolve().then(() => {
    watch.changed = asOwnWork(() => atStart && firstChanged(atStart, read()))
  })
  return watch
}

const rereads = new WeakMap<Identity, { print: Fingerprint | undefined }>()

/** What the function and those among its arguments capture, once it has ended. */
export function reread(call: Call, identity: Identity): Fingerprint | undefined {
  const args = hasFunctionArguments(identity.print.walk!) ? call.args : []
  const read = () => fingerprint({ ...subjectOf(call), args, options: [] }, call.session)
  return getOrMake(rereads, identity, () => ({ print: attempt(read) })).print
}

/** Files, environment variables, and captured primitives that the function's own code does not write. */
export function* changedWhileRunning(call: Call, identity: Identity, didWait: boolean): Steps<string | undefined> {
  const { print, files } = identity
  if (files) {
    const after = yield* filesNow(files.patterns, call)
    if (after?.stamp !== files.stamp || after.digest !== files.digest) return `a file (${files.patterns.join(', ')})`
  }
  const isSteady = ({ kind, name, value }: Input) =>
    (kind === 'env' || kind === 'captured') &&
    !isObject(value) &&
    ![...print.written, 'length', 'size'].includes(name.slice(name.lastIndexOf('.') + 1))
  const steady = didWait ? print.inputs.filter((input) => isSteady(input) && !input.via?.inLibrary) : []
  if (steady.length === 0) return undefined
  return firstChanged(steady, reread(call, identity))
}

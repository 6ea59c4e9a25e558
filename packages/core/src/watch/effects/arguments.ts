// What a call does to its arguments: to the data among them, to their mocks, and to what their callbacks capture.
import { attempt } from '../../base/attempt.ts'
import { isObject } from '../../base/reflect.ts'
import type { KeyContext } from '../../key/context.ts'
import { fingerprint, type Subject } from '../../key/fingerprint.ts'
import { UNSEEN } from '../../key/walk/changes.ts'
import type { Input } from '../../key/walk/walk.ts'
import { orderState } from '../inputs/order.ts'

/** `key` and `ignore` say what the result depends on, and nothing of what the test goes on to look at. */
export interface Arguments extends Pick<Subject, 'args' | 'ignored' | 'redacted'> {
  context: KeyContext
}

/** Undefined where they cannot be read. */
function stateOf({ args, ignored, redacted, context }: Arguments): Input[] | undefined {
  if (!args.some(isObject)) return []
  const subject = { label: '', title: () => '', identity: undefined, args, options: [], redacted, isWatched: true }
  const read = (without: Subject['ignored']) =>
    attempt(() => fingerprint({ ...subject, ignored: without, seeksChanges: true }, context).inputs)
  // What cannot be read may be the very thing that `ignore` names.
  const inputs = read(undefined) ?? (ignored && read(ignored))
  return inputs?.filter(
    ({ kind, via }) => kind === 'calls' || (via && kind !== 'env' && !via.inLibrary && !via.isForeign),
  )
}

/**
 * A digest of what the callbacks only write to, which is not in the key. A call that left it as it was may only have
 * written what was there already, so it is known to change nothing from this state alone.
 */
function digestOfWritten(inputs: Input[], { digest }: KeyContext): string | undefined {
  const written = inputs.filter(({ kind }) => kind === 'written')
  return written.length > 0 ? digest(JSON.stringify(written.map(({ text }) => text))).slice(0, 16) : undefined
}

export const writtenState = (given: Arguments) => digestOfWritten(stateOf(given) ?? [], given.context)

/** For an entry that holds no record of what its call did to its arguments. */
export const mayCallBack = (given: Arguments) =>
  stateOf(given)?.some(({ kind }) => kind === 'written' || kind === 'calls') ?? false

function describe({ kind, name }: Input): string {
  if (kind === 'calls') return `it calls the mock ${name}`
  return kind === 'argument' ? `it changes ${name}` : `a callback among its arguments changes ${name}`
}

export interface ArgumentEffects {
  /** What it did, if anything. */
  change?: string | undefined
  written?: string | undefined
}

/** Call what this returns once the function has ended. */
export function watchArguments(given: Arguments): () => ArgumentEffects {
  const before = stateOf(given)
  const order = before && orderState(before)
  return () => {
    const after = before && stateOf(given)
    if (!before || !after) return { change: 'its arguments cannot be read to tell whether it changes them' }
    const changed = before.find(({ text }, i) => text !== after[i]?.text) ?? after[before.length]
    if (changed) return { change: describe(changed) }
    const unseen = before.find(({ kind, text }) => kind === 'calls' && text === UNSEEN)
    if (unseen) return { change: `it may call ${unseen.name}, whose effect cannot be seen` }
    if (orderState(after) !== order) return { change: "it changes the order of an argument's keys or members" }
    return { written: digestOfWritten(before, given.context) }
  }
}

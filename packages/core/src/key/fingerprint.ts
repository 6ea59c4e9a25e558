import { releasingAfter } from '../base/inspector.ts'
import { type AnyFunction, isObject } from '../base/reflect.ts'
import { FORMAT_VERSION } from '../codec/entry.ts'
import type { KeyContext } from './context.ts'
import { encodeText } from './data/encoder.ts'
import type { WeakCollection } from './runtime/weak-collections.ts'
import { Graph, type WalkOptions } from './walk/graph.ts'
import { addReceiver } from './walk/reads.ts'
import { addWholeReceiver } from './walk/receivers.ts'
import type { Input, Walk } from './walk/walk.ts'

/** What identifies a call. */
export interface Subject extends WalkOptions {
  /** The function's name, as an input. */
  label: string
  /** A function, or the name that replaces it. */
  identity: AnyFunction | string | undefined
  args: readonly unknown[]
  /** `this`: all of it, what the function reads of it, or what `config` made of it. */
  receiver?: { value: unknown; counts: 'whole' | 'as read' | 'as data'; method: AnyFunction } | undefined
  /** Other values that count, by the name of their option. */
  options: [string, unknown][]
  /** The parts of a replayed request. */
  parts?: Record<string, unknown> | undefined
}

export interface Fingerprint {
  /** The encodings of the function, and of the rest. */
  functionText: string
  callText: string
  inputs: Input[]
  /** The names that the function's code writes to. */
  written: Set<string>
  unstorable: string | undefined
  /** Promises that the function awaits. The key holds only once they have settled. */
  pending: Promise<unknown>[]
  /** For describing the inputs of a miss. */
  walk?: Walk
}

export function fingerprint(subject: Subject, context: KeyContext): Fingerprint {
  for (let weakCollections: Iterable<WeakCollection> = []; ; ) {
    const graph: Graph = new Graph(context, subject, weakCollections)
    const print = releasingAfter(() => walkCall(subject, graph))
    if (!graph.weakState.hasMissedAny) return print
    weakCollections = graph.weakState.collections
  }
}

function walkCall(subject: Subject, graph: Graph): Fingerprint {
  const { identity, label, receiver } = subject
  if (typeof identity === 'string') graph.add('option', 'name', encodeText(identity))
  else if (identity) graph.refer(identity, { steps: [label], isHeld: receiver !== undefined }).title = subject.title
  graph.finish()
  const functionText = graph.text

  graph.text = ''
  const via = { steps: ['this'] }
  if (receiver?.counts === 'as data') graph.addValue('argument', receiver.value, via)
  else if (receiver?.counts === 'whole') addWholeReceiver(receiver.method, receiver.value, via, graph)
  else if (isObject(receiver?.value)) addReceiver(receiver.method, receiver.value, via, graph)
  for (const [i, arg] of subject.args.entries()) {
    if (graph.isIgnored(['args', `${i}`])) continue
    graph.link(`a${i}`)
    graph.addValue('argument', arg, { steps: ['args', `${i}`] })
  }
  for (const [name, value] of subject.options) {
    graph.link(name)
    graph.addValue('option', value, { steps: [name] })
  }
  for (const [name, value] of Object.entries(subject.parts ?? {})) {
    graph.link(name)
    graph.addValue('request', value, { steps: [name] })
  }
  graph.finish()
  graph.conclude()
  return {
    functionText,
    callText: graph.text,
    inputs: graph.inputs,
    written: graph.bookkeeping.written,
    unstorable: graph.unstorable,
    pending: graph.pending,
    walk: graph,
  }
}

/** A digest of any value, functions included. */
export function digestValue(
  name: string,
  value: unknown,
  how: Pick<Subject, 'label' | 'redacted' | 'isWatched'>,
  context: KeyContext,
): string {
  const { callText } = fingerprint(
    { ...how, title: () => how.label, identity: undefined, args: [], options: [[name, value]], ignored: undefined },
    context,
  )
  return context.digest(callText)
}

/**
 * 48 hex digits of SHA-256 over everything, then two tags of 8 that let a miss find its relatives with no index:
 * one for the arguments, and one for the function's name, which is also the entry's folder.
 */
export function keyOf(print: Fingerprint, label: string, filesDigest: string, context: KeyContext): string {
  const { digest } = context
  const whole = digest(
    `${FORMAT_VERSION} ${print.functionText.length} ${print.functionText}${print.callText} ${filesDigest}`,
  )
  let args = ''
  for (const input of print.inputs) if (input.kind === 'argument') args += input.text
  return whole.slice(0, 48) + digest(args).slice(0, 8) + familyTag(label, context)
}

export const familyTag = (label: string, { digest }: Pick<KeyContext, 'digest'>) => digest(label).slice(0, 8)

export const argumentsTag = (key: string) => key.slice(48, 56)

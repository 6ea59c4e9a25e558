// A canonical encoding of data: type-tagged, length-prefixed, independent of key order and of shared references.

import { types } from 'node:util'
import { sha256 } from '../../base/digest.ts'
import { redactText } from '../../base/redacted.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import { hasBuiltinPrototype } from '../../codec/recognize.ts'
import type { Ignored } from './ignore.ts'
import { keepTextOfItems, LONG, textOfItems } from './long-arrays.ts'
import type { Masks } from './masks.ts'
import { splitAtRoot } from './root-path.ts'

export const MAX_DEPTH = 10_000
/** Longer text is replaced by its digest. */
const INLINE = 400

/** An object as the things that it is made of. */
export interface Shape {
  /** Self-delimiting: the type and, for a record, its keys. */
  tag: string
  values: readonly unknown[]
  /** A name for each value, where they are not just numbered. */
  names?: readonly string[]
  /** For a Set, 1; for a Map, 2: the values are in groups of this size whose order does not count. */
  unordered?: 1 | 2
  /** Whether the values are a library's internals; the parent's setting where left out. */
  inLibrary?: boolean
}

/** Where in an input the encoder is. */
export interface Position {
  inLibrary: boolean
  ignored: Ignored | undefined
  /** Each object on the way here, and the property that leads on from it. */
  way(): { object: object; step: string }[]
}

export interface DataHooks {
  masks: Masks
  shapeOf(object: object, position: Position): Shape
  functionRef(fn: AnyFunction, position: Position): string
  symbolRef(symbol: symbol): string
  /** Counts work, and throws when there is too much. */
  spend(objects: number): void
  tooDeep(): never
}

interface Frame {
  object: object
  shape: Shape
  parent: Frame | undefined
  /** Which of its parent's values it is. */
  slot: number
  depth: number
  next: number
  text: string
  members: string[] | undefined
  inLibrary: boolean
  ignored: Ignored | undefined
  /** As in Tarjan's algorithm: its place among the objects of unfinished cycles, and the lowest place that it reaches. */
  place: number
  lowest: number
  isDone: boolean
}

const shorten = (text: string) => (text.length > INLINE ? `#${sha256(text)}` : text)

export function encodeText(text: string): string {
  // UTF-8 would turn every lone surrogate into the same bytes.
  if (!text.isWellFormed()) return `w${encodeText(JSON.stringify(text))}`
  return text.length > INLINE ? `S${sha256(text)}` : `s${text.length}:${text}`
}

export function encodePrimitive(value: unknown, masks: Masks): string {
  switch (typeof value) {
    case 'string': {
      const { root, redacted } = masks
      const text = redacted.length > 0 ? redactText(value, redacted) : value
      const pieces = text.length < root.length ? undefined : splitAtRoot(text, root)
      return pieces ? `r${pieces.length}:${pieces.map(encodeText).join('')}` : encodeText(text)
    }
    case 'number':
      return value === 0 && 1 / value < 0 ? 'n-0;' : `n${value};`
    case 'bigint':
      return `b${value};`
    default:
      return value === undefined ? 'U' : value === null ? 'N' : value ? 'T' : 'F'
  }
}

/** Undefined for any other object. */
function encodeDate(value: object): string | undefined {
  if (!types.isDate(value) || !hasBuiltinPrototype(value, 'Date') || Object.keys(value).length > 0) return undefined
  // Two small integers print several times faster than one large number.
  const time = value.getTime()
  return `d${(time / 1e8) | 0}.${Number.isNaN(time) ? 'x' : (time % 1e8) | 0};`
}

/** A row of primitives and dates needs no frame. Joining gives a flat string, which is less for the collector to keep. */
function encodeFlat({ tag, values }: Shape, masks: Masks): string | undefined {
  if (values.length > 32) return undefined
  const parts = [tag, '(']
  for (const value of values) {
    if (typeof value === 'function' || typeof value === 'symbol') return undefined
    const text = typeof value === 'object' && value !== null ? encodeDate(value) : encodePrimitive(value, masks)
    if (text === undefined) return undefined
    parts.push(text)
  }
  parts.push(')')
  return shorten(parts.join(''))
}

const isLongArray = (object: object, { values }: Shape) => values === object && values.length >= LONG

/** Encodes one input. It keeps its own stack, so depth is limited by MAX_DEPTH and not by V8. */
export class DataEncoder implements Position {
  /** The text of each finished object, or its frame while that depends on a cycle around it. */
  readonly seen = new Map<object, string | Frame>()
  inLibrary = false
  ignored: Ignored | undefined
  readonly #hooks: DataHooks
  readonly #inCycles: Frame[] = []
  #top: Frame | undefined

  constructor(hooks: DataHooks) {
    this.#hooks = hooks
  }

  way(): { object: object; step: string }[] {
    const way = []
    for (let frame = this.#top; frame; frame = frame.parent) {
      way.push({ object: frame.object, step: frame.shape.names?.[frame.next - 1] ?? `${frame.next - 1}` })
    }
    return way.reverse()
  }

  encode(value: unknown, inLibrary: boolean, ignored: Ignored | undefined): string {
    this.inLibrary = inLibrary
    this.ignored = ignored
    let text = this.#enter(value)
    for (let frame = this.#top; frame; frame = this.#top) {
      if (text !== undefined) {
        if (frame.members) frame.members.push(text)
        else frame.text = frame.text.length > 1 << 16 ? shorten(frame.text) + text : frame.text + text
      }
      if (frame.next === frame.shape.values.length) {
        text = this.#leave(frame)
        continue
      }
      const slot = frame.next++
      this.inLibrary = frame.inLibrary
      this.ignored = frame.ignored?.below.get(frame.shape.names?.[slot] ?? `${slot}`)
      text = this.ignored?.all ? '_' : this.#enter(frame.shape.values[slot])
    }
    return text!
  }

  /** The value's text, or undefined after starting a frame for it. */
  #enter(value: unknown): string | undefined {
    const hooks = this.#hooks
    if (typeof value === 'function') return hooks.functionRef(value as AnyFunction, this)
    if (typeof value === 'symbol') return hooks.symbolRef(value)
    if (typeof value !== 'object' || value === null) return encodePrimitive(value, hooks.masks)
    const known = encodeDate(value) ?? this.seen.get(value)
    if (typeof known === 'object' && (!known.isDone || !this.ignored)) return this.#reference(known)
    if (typeof known === 'string' && (!this.ignored || !this.seen.has(value))) return known

    hooks.spend(1)
    const shape = hooks.shapeOf(value, this)
    const parent = this.#top
    const depth = (parent?.depth ?? 0) + 1
    if (depth > MAX_DEPTH) hooks.tooDeep()
    const flat =
      this.ignored || shape.unordered
        ? undefined
        : isLongArray(value, shape)
          ? textOfItems(shape.values, hooks.masks)
          : encodeFlat(shape, hooks.masks)
    if (flat !== undefined) {
      this.seen.set(value, flat)
      return flat
    }
    const place = this.#inCycles.length
    this.#top = {
      object: value,
      shape,
      parent,
      slot: (parent?.next ?? 0) - 1,
      depth,
      next: 0,
      text: `${shape.tag}(`,
      members: shape.unordered && [],
      inLibrary: shape.inLibrary ?? this.inLibrary,
      ignored: this.ignored,
      place,
      lowest: place,
      isDone: false,
    }
    this.#inCycles.push(this.#top)
    this.seen.set(value, this.#top)
    return undefined
  }

  #leave(frame: Frame): string {
    const { members, parent } = frame
    if (members) {
      const pairs = (_: string, i: number) => (i % 2 ? [] : [members[i]! + members[i + 1]!])
      frame.text += (frame.shape.unordered === 2 ? members.flatMap(pairs) : members).sort().join('')
    }
    frame.text = shorten(`${frame.text})`)
    if (!frame.ignored && isLongArray(frame.object, frame.shape)) {
      keepTextOfItems(frame.shape.values, this.#hooks.masks, frame.text)
    }
    frame.isDone = true
    this.#top = parent
    if (frame.lowest < frame.place) {
      parent!.lowest = Math.min(parent!.lowest, frame.lowest)
    } else {
      for (let left = this.#inCycles.length - frame.place; left > 0; left--) this.#inCycles.pop()!.place = -1
      this.seen.set(frame.object, frame.text)
    }
    // Its text leaves something out, so it cannot stand for the same object met elsewhere.
    if (frame.ignored) this.seen.delete(frame.object)
    return frame.text
  }

  /** An object in a cycle is named by the way to it: from an unfinished ancestor, or from its cycle's finished head. */
  #reference(target: Frame): string {
    const top = this.#top!
    const isSettled = target.place < 0
    if (!isSettled) top.lowest = Math.min(top.lowest, target.place)
    const isHead = (frame: Frame) => (isSettled ? this.seen.get(frame.object) !== frame : !frame.isDone)
    let way = ''
    let from = target
    for (; !isHead(from); from = from.parent!) {
      way += from.parent!.members ? `${from.slot % from.parent!.shape.unordered!}${from.text}` : `${from.slot},`
    }
    this.#hooks.spend((target.depth - from.depth) / 16)
    return shorten(isSettled ? `@(${way})${from.text}` : `^${top.depth - from.depth}(${way})`)
  }
}

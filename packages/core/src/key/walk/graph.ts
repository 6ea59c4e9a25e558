// Walks everything that a call depends on, and lists it as named inputs.

import { types } from 'node:util'
import type { TestmemoError } from '../../base/errors.ts'
import { getOrMake } from '../../base/maps.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import { isObject } from '../../base/reflect.ts'
import { formatPath } from '../../base/text.ts'
import { builtinName } from '../../codec/recognize.ts'
import type { KeyContext } from '../context.ts'
import { DataEncoder, encodePrimitive, encodeText } from '../data/encoder.ts'
import { type Ignored, ignoredAt } from '../data/ignore.ts'
import { type ClassInfo, classInfo, fieldMaps } from '../runtime/classes.ts'
import { FunctionReader } from '../runtime/function-info.ts'
import { envObjects } from '../runtime/globals.ts'
import { NoInspector } from '../runtime/inspector.ts'
import { isMock } from '../runtime/mocks.ts'
import type { Facts } from '../syntax/facts.ts'
import { Bookkeeping } from './bookkeeping.ts'
import { visitFunction } from './functions.ts'
import { inputTooDeep, tooManyInputs, unreadableInput } from './refusals.ts'
import { shapeOf, Unreadable } from './shapes.ts'
import { type Input, type InputKind, type Via, type Visit, type Walk } from './walk.ts'

export const MAX_FUNCTIONS = 10_000
export const MAX_OBJECTS = 1_000_000

export class Graph implements Walk {
  readonly context: KeyContext
  readonly reader: FunctionReader
  readonly inputs: Input[] = []
  readonly ignored: Ignored | undefined
  readonly bookkeeping = new Bookkeeping()
  unstorable: string | undefined
  /** The inputs' encodings, and how they connect. This is what the key is made of. */
  text = ''
  readonly #label: string
  readonly #visits = new Map<AnyFunction, Visit>()
  readonly #waiting: Visit[] = []
  readonly #later: (() => void)[] = []
  readonly #done = new Map<object, Set<unknown>>()
  readonly #encoded = new Map<object, { input: Input; links: string }>()
  readonly #symbols = new Map<symbol, number>()
  readonly #weak = new Map<WeakMap<object, unknown> | WeakSet<object>, { via: Via; asked: Set<object> }>()
  #current: Via | undefined
  #envs: unknown[] | undefined
  #spent = 0
  #ids = 0

  constructor(context: KeyContext, label: string, ignored: Ignored | undefined) {
    this.context = context
    this.reader = new FunctionReader(context)
    this.#label = label
    this.ignored = ignored
  }

  get globals() {
    return this.context.globals
  }

  get envs(): unknown[] {
    return (this.#envs ??= envObjects(this.globals))
  }

  isEnv(value: unknown): boolean {
    return value !== undefined && this.envs.includes(value)
  }

  link(text: string): void {
    this.text += `${text};`
  }

  add(kind: InputKind, name: string, text: string): void {
    this.inputs.push({ kind, name, text })
    this.text += `=${text.length}:${text}`
  }

  isIgnored(steps: readonly string[]): boolean {
    return ignoredAt(this.ignored, steps)?.all ?? false
  }

  addValue(kind: InputKind, value: unknown, via: Via): void {
    const ignored = ignoredAt(this.ignored, via.steps)
    if (ignored?.all) return
    if (typeof value === 'function') return this.link(`f${this.refer(value as AnyFunction, via).id}`)
    const known = isObject(value) && !ignored ? this.#encoded.get(value) : undefined
    const { input, links } = known ?? this.#encode(kind, value, via, ignored)
    this.inputs.push(known ? { ...input, kind, name: formatPath(via.steps) } : input)
    this.text += `=${input.text.length}:${input.text}${links};`
  }

  refer(fn: AnyFunction, via: Via): Visit {
    return getOrMake(this.#visits, fn, () => {
      if (this.#visits.size >= MAX_FUNCTIONS) throw tooManyInputs(this.#label, '10,000 functions', via)
      const visit = { ...via, fn, id: this.#visits.size, label: formatPath(via.steps) }
      this.#waiting.push(visit)
      return visit
    })
  }

  later(work: () => void): void {
    this.#later.push(work)
  }

  newId(): string {
    return `t${this.#ids++}`
  }

  isNew(object: object, other: unknown): boolean {
    const others = getOrMake(this.#done, object, () => new Set())
    return others.size !== others.add(other).size
  }

  /** Follows all that has been found to its end. */
  finish(): void {
    try {
      for (let visited = 0, ran = 0; ; ) {
        if (visited < this.#waiting.length) {
          this.#current = this.#waiting[visited++]!
          visitFunction(this.#current as Visit, this)
        } else if (ran < this.#later.length) this.#later[ran++]!()
        else if (!this.#readWeakCollections()) break
      }
    } catch (error) {
      throw error instanceof NoInspector
        ? this.unreadable(this.#current ?? { steps: [] }, `hidden, because ${error.message}`)
        : error
    }
    this.#waiting.length = this.#later.length = 0
  }

  infoOf(object: object): ClassInfo | undefined {
    const prototype = types.isProxy(object) ? null : Object.getPrototypeOf(object)
    if (prototype === null || (!types.isProxy(prototype) && builtinName(prototype) === 'Object')) return undefined
    return classInfo(prototype, this.reader)
  }

  factsOf(fn: AnyFunction): Facts {
    try {
      return this.reader.facts(fn)
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error
      throw this.unreadable(
        this.#visits.get(fn) ?? this.#current!,
        `code that testmemo cannot parse (${error.message})`,
      )
    }
  }

  isProjectFunction(value: unknown): boolean {
    if (typeof value !== 'function' || types.isProxy(value)) return false
    return isMock(value) || this.reader.info(value as AnyFunction).origin.kind === 'project'
  }

  noteOpaque(what: string, isInternal: boolean): void {
    const { inMock, from } = this.#current!
    if (inMock || !isInternal) this.unstorable = `${from?.label ?? 'an input'} holds ${what}, which cannot be read`
  }

  noteWeakCollection(collection: WeakMap<object, unknown> | WeakSet<object>): void {
    const via = this.#current!
    if (!via.inLibrary) getOrMake(this.#weak, collection, () => ({ via, asked: new Set<object>() }))
  }

  unreadable(via: Via, what: string, fix = '', more: string[] = []): TestmemoError {
    return unreadableInput(this.#label, { ...via, steps: [...via.steps, ...more.slice(0, 12)] }, what, fix)
  }

  #encode(kind: InputKind, value: unknown, via: Via, ignored: Ignored | undefined): { input: Input; links: string } {
    const name = formatPath(via.steps)
    const { root } = this.context
    if (!isObject(value) && typeof value !== 'symbol') {
      return {
        input: { kind, name, text: encodePrimitive(value, root), value, inLibrary: via.inLibrary, isPlain: true },
        links: '',
      }
    }
    // Functions are numbered within the input, so that its digest does not depend on the rest of the graph.
    const functions = new Map<AnyFunction, string>()
    let links = ''
    const encoder: DataEncoder = new DataEncoder({
      root,
      shapeOf: (object, position) => shapeOf(object, position, this),
      functionRef: (fn, { inLibrary }) =>
        getOrMake(functions, fn, () => {
          const steps = this.#visits.has(fn) ? [] : [...via.steps, ...encoder.steps().slice(0, 12)]
          links += `f${this.refer(fn, { ...via, steps, inLibrary, isHeld: true }).id}`
          return `f${functions.size};`
        }),
      symbolRef: (symbol) => {
        const id = Symbol.keyFor(symbol) === undefined ? getOrMake(this.#symbols, symbol, () => this.#symbols.size) : ''
        return `y${id}${encodeText(symbol.description ?? '')}`
      },
      spend: (objects) => {
        this.#spent += objects
        if (this.#spent > MAX_OBJECTS) throw tooManyInputs(this.#label, '1,000,000 objects', via)
      },
      tooDeep: () => {
        throw inputTooDeep(this.#label, name)
      },
    })
    this.#current = via
    try {
      const text = encoder.encode(value, via.inLibrary ?? false, ignored)
      const encoded = {
        input: { kind, name, text, value, seen: encoder.seen, ignored, isPlain: functions.size === 0 },
        links,
      }
      if (isObject(value) && !ignored) this.#encoded.set(value, encoded)
      return encoded
    } catch (error) {
      if (error instanceof NoInspector) {
        throw this.unreadable(via, `hidden, because ${error.message}`, '', encoder.steps())
      }
      if (!(error instanceof Unreadable)) throw error
      const fix = error.message === 'a promise' ? 'Await it first, and use its value. ' : ''
      throw this.unreadable(via, `${error.message}, which cannot be read`, fix, encoder.steps())
    }
  }

  /** A WeakMap cannot be listed, but it can be asked about every object that the call could look up in it. */
  #readWeakCollections(): boolean {
    for (const [collection, { via, asked }] of this.#weak) {
      if (fieldMaps.has(collection)) continue
      const objects = [...this.#visits.keys(), ...this.inputs.flatMap((input) => [...(input.seen?.keys() ?? [])])]
      const members = [...new Set(objects)].filter((object) => collection.has(object) && !asked.has(object))
      if (members.length === 0) continue
      for (const member of members) asked.add(member)
      const entries = members.map((member) => [member, 'get' in collection ? collection.get(member) : true] as const)
      this.addValue('captured', new Map(entries), via)
      return true
    }
    return false
  }
}

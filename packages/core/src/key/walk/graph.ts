// Walks everything that a call depends on, and lists it as named inputs.

import { types } from 'node:util'
import { NoInspector } from '../../base/inspector.ts'
import { getOrMake } from '../../base/maps.ts'
import type { Redacted } from '../../base/redacted.ts'
import { type AnyFunction, type Field, isObject, isRealFunction, unhooked } from '../../base/reflect.ts'
import { formatPath } from '../../base/text.ts'
import { builtinName } from '../../codec/recognize.ts'
import type { KeyContext } from '../context.ts'
import { DataEncoder, encodePrimitive, encodeText, type Position } from '../data/encoder.ts'
import { type Ignored, ignoredAt } from '../data/ignore.ts'
import type { Masks } from '../data/masks.ts'
import { type ClassInfo, classInfo } from '../runtime/classes.ts'
import { FunctionReader } from '../runtime/function-info.ts'
import { envObjects } from '../runtime/globals.ts'
import { isMock } from '../runtime/mocks.ts'
import type { WeakCollection } from '../runtime/weak-collections.ts'
import type { Facts } from '../syntax/facts.ts'
import { Bookkeeping } from './bookkeeping.ts'
import { visitFunction } from './functions.ts'
import { rulesOf } from './library-functions.ts'
import { findMocks } from './members.ts'
import { OwnCollections } from './own-collections.ts'
import { inputTooDeep, type Place, tooManyInputs, Unkeyable, unreadableInput } from './refusals.ts'
import { shapeOf, Unreadable } from './shapes.ts'
import { UserNames } from './user-names.ts'
import { along, type Input, titleOf, toVisit, type Via, type Visit, type Walk } from './walk.ts'
import { WeakState } from './weak-state.ts'

const MAX_FUNCTIONS = 10_000
export const MAX_OBJECTS = 1_000_000
const READ_AHEAD = 200
const MAX_STEPS = 12
const MAX_PASSED = 24

const newSet = () => new Set()

export interface WalkOptions {
  /** The cached function, in messages. */
  title(): string
  ignored: Ignored | undefined
  redacted?: Redacted | undefined
  isWatched?: boolean | undefined
  isAsReleased?: boolean | undefined
  /** For comparing before and after a call, and never for a key. */
  seeksChanges?: boolean | undefined
}

interface Encoded {
  input: Input
  /** The ids of the functions in it. */
  links: string
}

export class Graph implements Walk {
  readonly context: KeyContext
  readonly reader: FunctionReader
  readonly isWatched: boolean
  readonly seeksChanges: boolean
  readonly masks: Masks
  readonly inputs: Input[] = []
  readonly ignored: Ignored | undefined
  readonly bookkeeping = new Bookkeeping()
  readonly weakState: WeakState
  readonly userNames: UserNames
  readonly prototypes = new Set<object>()
  unstorable: string | undefined
  isNarrowed = false
  /** The promises that the code awaits and that have yet to settle. */
  readonly pending: Promise<unknown>[] = []
  /** The inputs' encodings, and how they connect. This is what the key is made of. */
  text = ''
  current: Via = { steps: [] }
  readonly #title: () => string
  readonly #isAsReleased: boolean
  readonly #visits = new Map<AnyFunction, Visit>()
  readonly #waiting: Visit[] = []
  readonly #later: (() => void)[] = []
  readonly #last: (() => void)[] = []
  readonly #done = new Map<object, Set<unknown>>()
  readonly #encoded = new Map<object, Encoded>()
  readonly #mocks = new Map<object, Field[]>()
  readonly #symbols = new Map<symbol, number>()
  readonly #awaited = new Set<string>()
  readonly #ownCollections = new OwnCollections(this)
  #envs: unknown[] | undefined
  #spent = 0
  #ids = 0

  /** `weakCollections` are those that an earlier walk of the same call found too late. */
  constructor(context: KeyContext, options: WalkOptions, weakCollections?: Iterable<WeakCollection>) {
    const { title, ignored, isWatched, isAsReleased, seeksChanges, redacted = [] } = options
    this.#isAsReleased = isAsReleased ?? false
    this.context = context
    this.reader = new FunctionReader(context)
    this.masks = { root: context.root, redacted }
    this.isWatched = isWatched ?? false
    this.seeksChanges = seeksChanges ?? false
    this.#title = title
    this.ignored = ignored
    this.weakState = new WeakState(weakCollections)
    this.userNames = new UserNames(ignored)
  }

  get globals() {
    return this.context.globals
  }

  get envs(): unknown[] {
    return (this.#envs ??= envObjects(this.globals))
  }

  narrow(): boolean {
    return (this.isNarrowed = !this.#isAsReleased)
  }

  isEnv(value: unknown): boolean {
    return isObject(value) && this.envs.includes(unhooked(value))
  }

  link(text: string): void {
    this.text += `${text};`
  }

  add(kind: Input['kind'], name: string, text: string): void {
    this.inputs.push({ kind, name, text })
    this.text += `=${text.length}:${text}`
  }

  isIgnored(steps: readonly string[]): boolean {
    return ignoredAt(this.ignored, steps)?.all ?? false
  }

  addValue(kind: Input['kind'], given: unknown, via: Via): void {
    const value = unhooked(given)
    const ignored = ignoredAt(this.ignored, via.steps)
    if (ignored?.all) return
    if (isObject(value) && !via.isForeign) this.userNames.add(value, via.steps)
    if (typeof value === 'function') return this.link(`f${this.refer(value as AnyFunction, via).id}`)
    const known = isObject(value) && !ignored ? this.#encoded.get(value) : undefined
    const { input, links } = known ?? this.#encode(kind, value, via, ignored)
    const { text, seen, isPlain } = input
    this.inputs.push(known ? { kind, name: formatPath(via.steps), text, value, via, seen, ignored, isPlain } : input)
    this.text += `=${text.length}:${text}${links};`
  }

  refer(given: AnyFunction, via: Via): Visit {
    const fn = unhooked(given)
    let visit = this.#visits.get(fn)
    if (visit) return visit
    if (this.#visits.size >= MAX_FUNCTIONS) throw tooManyInputs(this.#placeOf(via), '10,000 functions')
    visit = toVisit(via, fn, this.#visits.size, formatPath(via.steps), this.#isBehindLibrary(via))
    this.#visits.set(fn, visit)
    this.#waiting.push(visit)
    return visit
  }

  later(work: () => void): void {
    this.#later.push(work)
  }

  last(work: () => void): void {
    this.#last.push(work)
  }

  newId(): string {
    return `t${this.#ids++}`
  }

  isNew(object: object, other: unknown): boolean {
    const others = getOrMake(this.#done, object, newSet)
    return others.size !== others.add(other).size
  }

  /** Follows all that has been found to its end. */
  finish(): void {
    try {
      for (let visited = 0, ran = 0, readTo = 0; ; ) {
        if (visited < this.#waiting.length) {
          if (visited === readTo) {
            readTo = Math.min(visited + READ_AHEAD, this.#waiting.length)
            if (readTo > visited + 1) this.reader.readAhead(this.#waiting.slice(visited, readTo).map(({ fn }) => fn))
          }
          this.current = this.#waiting[visited++]!
          visitFunction(this.current as Visit, this)
        } else if (ran < this.#later.length) this.#later[ran++]!()
        else if (!this.#ownCollections.addNext()) break
      }
    } catch (error) {
      throw error instanceof NoInspector ? this.unreadable(this.current, `hidden, because ${error.message}`) : error
    }
    this.#waiting.length = this.#later.length = 0
  }

  /** The checks that need the whole graph. */
  conclude(): void {
    for (const work of this.#last) work()
  }

  visits(): Visit[] {
    return [...this.#visits.values()]
  }

  objects(): Iterable<[object, unknown]>[] {
    return [this.#visits, ...new Set(this.inputs.flatMap((input) => input.seen ?? []))]
  }

  infoOf(object: object): ClassInfo | undefined {
    const prototype = types.isProxy(object) ? null : Object.getPrototypeOf(object)
    if (prototype === null || (!types.isProxy(prototype) && builtinName(prototype) === 'Object')) return undefined
    return classInfo(prototype, this.reader)
  }

  mocksOn(holder: object): Field[] {
    return getOrMake(this.#mocks, holder, () => findMocks(holder))
  }

  factsOf(fn: AnyFunction): Facts {
    try {
      const facts = this.reader.facts(fn)
      for (const name of facts.awaited) this.#awaited.add(name)
      return facts
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error
      throw this.unreadable(this.#visits.get(fn) ?? this.current, `code that testmemo cannot parse (${error.message})`)
    }
  }

  isProjectFunction(value: unknown): boolean {
    return isMock(value) || (isRealFunction(value) && this.reader.info(value).origin.kind === 'project')
  }

  noteOpaque(what: string): void {
    if (this.seeksChanges) return
    const { inMock, from } = this.current
    const reason = `${from ? titleOf(from) : 'an input'} holds ${what}, which cannot be read`
    if (!inMock) throw new Unkeyable(reason)
    this.unstorable = reason
  }

  notePending(promise: Promise<unknown>, position: Position): void {
    const via = this.#inside(this.current, position)
    this.last(() => {
      if (this.#awaited.has(via.steps.at(-1)!)) this.pending.push(promise)
      else throw this.unreadable(via, 'a promise that has not settled', 'Await it first.')
    })
  }

  noteWeakCollection(collection: WeakCollection, { inLibrary }: Position): void {
    const isRedundant = this.current.isForeign && rulesOf(this.current.from?.fn, this)?.countsByClosures
    if ((this.current.inLibrary || inLibrary) && !isRedundant) this.weakState.add([collection])
    if (!this.current.inLibrary) this.#ownCollections.note(collection, this.current)
  }

  unreadable(via: Via, what: string, fix = ''): Error {
    return unreadableInput(this.#placeOf(via), what, fix)
  }

  #placeOf(via: Via): Place {
    return { title: this.#title(), via, isBehindLibrary: this.#isBehindLibrary(via) }
  }

  #isBehindLibrary({ inLibrary, from, through }: Via): boolean {
    if (inLibrary || from?.isBehindLibrary) return true
    return through?.some(({ object, steps }) => !steps && this.infoOf(object)?.packages.length) ?? false
  }

  /** The way to where the encoder is, in the value that `via` leads to. */
  #inside(via: Via, position: Position): Via {
    const way = position.way()
    const inside = along(via, via.steps.slice(), via.through?.slice() ?? [])
    for (let i = 0; i < way.length; i++) {
      if (i < MAX_STEPS) inside.steps.push(way[i]!.step)
      if (i >= way.length - MAX_PASSED) inside.through!.push(way[i]!)
    }
    inside.inLibrary = position.inLibrary
    return inside
  }

  /** For a function that the encoder has met. */
  #referInside(fn: AnyFunction, via: Via, position: Position): Visit {
    const inside = this.#inside(via, position)
    inside.isHeld = true
    return this.refer(fn, inside)
  }

  #encode(kind: Input['kind'], value: unknown, via: Via, ignored: Ignored | undefined): Encoded {
    const name = formatPath(via.steps)
    const { masks } = this
    if (!isObject(value) && typeof value !== 'symbol') {
      return { input: { kind, name, text: encodePrimitive(value, masks), value, via, isPlain: true }, links: '' }
    }
    // Functions are numbered within the input, so that its digest does not depend on the rest of the graph.
    const functions = new Map<AnyFunction, string>()
    let links = ''
    const encoder: DataEncoder = new DataEncoder({
      masks,
      shapeOf: (object, position) => shapeOf(object, position, this),
      functionRef: (fn) =>
        getOrMake(functions, fn, () => {
          links += `f${(this.#visits.get(fn) ?? this.#referInside(fn, via, encoder)).id}`
          return `f${functions.size};`
        }),
      symbolRef: (symbol) => {
        const id = Symbol.keyFor(symbol) === undefined ? getOrMake(this.#symbols, symbol, () => this.#symbols.size) : ''
        return `y${id}${encodeText(symbol.description ?? '')}`
      },
      spend: (objects) => {
        this.#spent += objects
        if (this.#spent > MAX_OBJECTS) {
          throw tooManyInputs({ ...this.#placeOf(this.#inside(via, encoder)), via }, '1,000,000 objects')
        }
      },
      tooDeep: () => {
        throw inputTooDeep(this.#placeOf(this.#inside(via, encoder)), name)
      },
    })
    this.current = via
    try {
      const text = encoder.encode(value, via.inLibrary ?? false, ignored)
      const encoded = {
        input: { kind, name, text, value, via, seen: encoder.seen, ignored, isPlain: functions.size === 0 },
        links,
      }
      if (isObject(value) && !ignored) this.#encoded.set(value, encoded)
      return encoded
    } catch (error) {
      if (!(error instanceof Unreadable || error instanceof NoInspector)) throw error
      const what =
        error instanceof Unreadable ? `${error.message}, which cannot be read` : `hidden, because ${error.message}`
      throw this.unreadable(this.#inside(via, encoder), what)
    }
  }
}

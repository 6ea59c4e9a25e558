// Copies a result into a form that devalue writes without loss, and refuses what would not come back the same.

import { Blob as NodeBlob } from 'node:buffer'
import { types } from 'node:util'
import type { Redacted } from '../base/redacted.ts'
import type { AnyFunction } from '../base/reflect.ts'
import { formatPath, withArticle } from '../base/text.ts'
import { requestFieldsOf } from '../libraries/index.ts'
import { postgresResultData } from '../libraries/pg.ts'
import { readBlob, readResponse } from './bodies.ts'
import { packColumn, type Table, toTable } from './columns.ts'
import { ERROR_CLASSES, type Kind, type ReachedTypes, type RegisteredType, type Types } from './format.ts'
import { builtinName, DEVALUES_OWN, errorBase, isError, isResponse, needsCodec, tagOf } from './recognize.ts'
import { refusal, tooDeep, tooLarge } from './refusals.ts'
import { remedyFor, remedyOfClients } from './remedy.ts'

const MAX_VALUE_DEPTH = 1000

export interface EncodeOptions {
  /** The function's name, for messages. */
  label: string
  types: Types
  reached?: ReachedTypes | undefined
  /** The pieces of a stack around the project root. */
  splitAtRoot?(text: string): string[] | undefined
  /** The test's own, whose binary classes may not be Node's. */
  globals?: object
  plain: boolean
  maxBytes: number
  isOwnClass?(Class: AnyFunction): boolean
  /** Whether advice may offer replay in the call's place. */
  mayReplay?: boolean
  redacted?: Redacted | undefined
  /** Off only to compare the fast path with the plain one. */
  columns?: boolean
}

/** A value that goes through our reducer. */
export class Special {
  readonly parts: unknown[]

  constructor(kind: Kind, ...parts: unknown[]) {
    this.parts = [kind, ...parts]
  }
}

type Fields = Record<string, unknown>
/** Longer text has a section of its own, since devalue's text is one string, and V8 limits those to 512 MB. */
const LONG_TEXT = 2 ** 16
const PACKED = Symbol('in a column')

export class Snapshot {
  /** Section 0 is kept for devalue's text. */
  readonly sections: (Uint8Array | (() => Promise<Uint8Array>))[] = [new Uint8Array()]
  /** Every hundredth level, deepest first. devalue recurses, so it is given these ahead of the value. */
  readonly deepParts: unknown[] = []
  /** Set when an object turned out to be both in a column and somewhere else. The snapshot must then be retaken. */
  mustRetake = false
  readonly #result: unknown
  readonly #options: EncodeOptions
  readonly #shared: Set<unknown>
  readonly #copies = new Map<unknown, unknown>()
  readonly #encoding = new Set<unknown>()
  readonly #path: (string | number)[] = ['result']
  #depth = 0
  #size = 0

  constructor(result: unknown, options: EncodeOptions, shared: Set<unknown>) {
    this.#result = result
    this.#options = options
    this.#shared = shared
  }

  copy(value: unknown): unknown {
    if (typeof value === 'function') this.#refuse('is a function')
    if (typeof value === 'symbol') this.#refuse('is a symbol', 'Return its description instead.')
    if (typeof value === 'string' && value.length > LONG_TEXT) return this.#copies.get(value) ?? this.#text(value)
    if (typeof value !== 'object' || value === null) {
      this.#grow(typeof value === 'string' && value.length > 1024 ? this.#sizeOnce(value) : 1)
      return value
    }
    const known = this.#copies.get(value)
    if (known === PACKED) this.#share(value)
    else if (this.#encoding.has(value)) {
      this.#refuse('refers back to an instance that a codec is encoding', "Break the cycle in the codec's encode.")
    }
    if (known !== undefined) return known
    if (++this.#depth > MAX_VALUE_DEPTH) throw tooDeep(this.#options.label)
    const copy = this.#copyObject(value)
    if (this.#depth-- % 100 === 0) this.deepParts.push(copy)
    return copy
  }

  #copyObject(value: object): unknown {
    const prototype = Object.getPrototypeOf(value)
    const type = this.#options.types.findLast((each) => each.prototype === prototype)
    if (type) return this.#registered(value, type)
    const builtin = prototype === null ? 'Object' : builtinName(prototype)
    const tag = tagOf(value)
    if (builtin === 'Object' && (tag === 'Object' || tag === 'Module')) return this.#object(value as Fields)
    if (builtin === 'Array') return this.#array(value as unknown[])
    const className = String(value.constructor?.name || 'nameless class')
    const { plain } = this.#options
    const isExactly = (name: string) => plain || (builtin || className) === name

    if (Buffer.isBuffer(value)) return this.#bytes(value, 'Buffer', value)
    if (ArrayBuffer.isView(value) && isExactly(tag)) {
      return this.#bytes(value, tag, new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
    }
    if (types.isArrayBuffer(value)) return this.#bytes(value, 'ArrayBuffer', new Uint8Array(value))
    if (tag === 'DOMException' || (className === 'DOMException' && isError(value))) {
      return this.#keep(value, new Special('exception', (value as Error).message, (value as Error).name))
    }
    if (isError(value) && (plain || ERROR_CLASSES.includes(className))) {
      return this.#fields(value, errorBase(value), null)
    }
    const reached = builtin || plain ? undefined : this.#options.reached?.typeOf(value)
    if (reached) return this.#instance(value, reached)
    const isDevalues = DEVALUES_OWN.test(tag) && (isExactly(tag) || tag.startsWith('Temporal.'))
    if (isDevalues || ((types.isMap(value) || types.isSet(value)) && isExactly(tag))) return this.#builtin(value)
    if (/^(Headers|Response|Blob|File)$/.test(className.replace(/^_/, ''))) {
      const web = this.#web(value)
      if (web) return this.#keep(value, web)
    }
    const queryResult = postgresResultData(value, className)
    if (queryResult) return this.#object(queryResult, value)
    const isOpaque = builtin !== '' && builtin !== 'Object'
    if (isOpaque || /Generator$|Iterator$/.test(tag)) {
      this.#refuse(`is ${withArticle(tag)}`, 'Await or read it inside the function, and return the data.')
    }
    if (!plain && this.#options.reached?.holdsConnection(value)) {
      const remedy = remedyOfClients(this.#options)
      this.#refuse(`is ${withArticle(className)}, an entity that is tied to its connection`, remedy)
    }
    if (!plain) this.#refuse(`is ${withArticle(className)}`)
    return Array.isArray(value) ? this.#array(value) : this.#object(value as Fields)
  }

  #child(step: string | number, value: unknown): unknown {
    if (typeof value === 'function' && this.#options.plain) return undefined
    this.#path.push(step)
    const copy = this.copy(value)
    this.#path.pop()
    return copy
  }

  #object(value: Fields, original: object = value): unknown {
    const keys = Object.keys(value)
    const isOfRequest = requestFieldsOf(value)
    const isNull = Object.getPrototypeOf(value) === null
    const hasHidden = !this.#options.plain && Object.getOwnPropertyNames(value).length !== keys.length
    if (hasHidden || Object.hasOwn(value, '__proto__')) return this.#fields(value, isNull ? 'null' : 'Object', null)
    this.#checkSymbols(value)
    const copy: Fields = this.#keep(original, isNull ? Object.create(null) : {})
    for (const key of isOfRequest ? keys.filter((each) => !isOfRequest(each)) : keys) {
      const field = value[key]
      if (typeof field !== 'function' || !this.#options.plain) copy[key] = this.#child(key, field)
    }
    return copy
  }

  #array(items: unknown[]): unknown {
    const keys = Object.keys(items)
    const isDense = keys.length === items.length && (keys.length === 0 || keys.at(-1) === String(keys.length - 1))
    if (!isDense) return this.#fields(items, 'Array', null)
    this.#checkSymbols(items)
    // A column of text has its cells' offsets, which redacting would move.
    const table = this.#options.columns === false || this.#options.redacted ? undefined : toTable(items, this.#shared)
    const dropsCells = this.#options.plain && table?.columns.some((cells) => cells.some((c) => typeof c === 'function'))
    if (table && !dropsCells && !requestFieldsOf(items[0] as object)) return this.#rows(items, table)
    const copy = this.#keep(items, [] as unknown[])
    for (let i = 0; i < items.length; i++) copy.push(this.#child(i, items[i]))
    return copy
  }

  #rows(rows: unknown[], { keys, columns }: Table): Special {
    const special = this.#keep(rows, new Special('rows', rows.length))
    for (const row of rows) this.#markPacked(row)
    if (++this.#depth > MAX_VALUE_DEPTH) throw tooDeep(this.#options.label)
    for (const [c, cells] of columns.entries()) {
      let textSize = 0
      for (const cell of cells) if (typeof cell === 'string') textSize += cell.length
      // Text past the limit may be one string repeated, which devalue stores once.
      const packed =
        textSize > Math.min(this.#options.maxBytes / 4, 2 ** 26) ? undefined : packColumn(cells, this.#shared)
      if (packed?.[0] === 'dates') for (const cell of cells) if (cell) this.#markPacked(cell)
      const copyCell = (cell: unknown, r: number) => {
        this.#path.push(r)
        const copy = this.#child(keys[c]!, cell)
        this.#path.pop()
        return copy
      }
      special.parts.push(keys[c], packed?.[0] ?? 'values', packed ? this.#section(packed[1]) : cells.map(copyCell))
    }
    this.#depth--
    return special
  }

  #markPacked(value: unknown): void {
    const before = this.#copies.size
    if (this.#copies.set(value, PACKED).size === before) this.#share(value)
  }

  #share(value: unknown): void {
    this.#shared.add(value)
    this.mustRetake = true
  }

  /** Every own property, hidden ones too, to be set on a bare `base`. */
  #fields(value: object, base: string, type: RegisteredType | null): Special {
    const isOfRequest = requestFieldsOf(value)
    if ((!isError(value) || type) && !isOfRequest) this.#checkSymbols(value)
    const special = this.#keep(value, new Special('object', base, type?.name ?? null))
    const keys = Object.getOwnPropertyNames(value).filter((key) => !isOfRequest?.(key))
    if (isError(value) && !type && value.name !== base && !keys.includes('name')) keys.push('name')
    for (const key of keys) {
      const field = (value as Fields)[key]
      if (type && field === type.Class) special.parts.push('c', key, null)
      else if (typeof field !== 'function' || !this.#options.plain) {
        const flag = Object.prototype.propertyIsEnumerable.call(value, key) ? 'e' : 'h'
        const pieces =
          key === 'stack' && typeof field === 'string' && isError(value) && this.#options.splitAtRoot?.(field)
        special.parts.push(flag, key, pieces ? new Special('stack', pieces) : this.#child(key, field))
      }
    }
    return special
  }

  #registered(value: object, type: RegisteredType): Special {
    const latest = this.#options.types.findLast((each) => each.name === type.name)!
    if (String(latest.Class) !== String(type.Class)) {
      this.#refuse(`is one of two registered classes named ${type.name}`, 'Give one of them a codec with its own name.')
    }
    if (!type.codec && needsCodec(value)) {
      this.#refuse(
        `is ${withArticle(type.name)}, whose state is not in ordinary fields`,
        `Register it with a codec: registerType(${type.name}, { encode, decode }).`,
      )
    }
    return this.#instance(value, type)
  }

  #instance(value: object, type: RegisteredType): Special {
    if (type.codec) {
      const special = this.#keep(value, new Special('custom', type.name))
      this.#encoding.add(value)
      special.parts.push(this.copy(type.codec.encode(value)))
      this.#encoding.delete(value)
      return special
    }
    // Code tells `Status.OPEN` from the others by identity.
    const constant = type.constants?.get(value)
    if (constant !== undefined) return this.#keep(value, new Special('constant', type.name, constant))
    return this.#fields(value, Array.isArray(value) ? 'Array' : isError(value) ? errorBase(value) : 'Object', type)
  }

  #builtin(value: object): unknown {
    const extra = types.isStringObject(value) ? undefined : Object.keys(value).find((key) => key !== 'constructor')
    if (extra !== undefined && !this.#options.plain) {
      const problem = `is ${withArticle(tagOf(value))} with a property ${extra} of its own`
      this.#refuse(problem, 'Return the two side by side.')
    }
    if (types.isSet(value)) {
      const copy = this.#keep(value, new Set())
      for (const member of value) copy.add(this.#child(copy.size, member))
      return copy
    }
    if (!types.isMap(value)) return this.#keep(value, value)
    const copy = this.#keep(value, new Map())
    for (const [key, member] of value) {
      copy.set(this.#child(copy.size, key), this.#child(typeof key === 'string' ? key : copy.size, member))
    }
    return copy
  }

  #web(value: object): Special | undefined {
    if ('getSetCookie' in value || ('append' in value && 'entries' in value)) {
      return new Special('headers', [...(value as Headers)])
    }
    if ('slice' in value && 'size' in value) {
      const file = value as File
      this.#grow(file.size)
      const options = { type: file.type, lastModified: file.lastModified }
      const index = this.sections.push(() => readBlob(file)) - 1
      return new Special('blob', index, file instanceof NodeBlob, options, file.name ?? null)
    }
    if (!isResponse(value)) return undefined
    if (value.bodyUsed) this.#refuse('is a Response whose body was already read', 'Return what was read instead.')
    const { status, statusText, url, redirected, type } = value
    const hasBody = value.body !== null && ![204, 205, 304].includes(status)
    const index = hasBody ? this.sections.push(() => readResponse(value, this.#options.maxBytes)) - 1 : null
    const init = { status, statusText, headers: [...value.headers] }
    return new Special('response', index, init, { url, redirected, type })
  }

  #bytes(value: object, type: string, bytes: Uint8Array): Special {
    const Class = this.#options.globals && Reflect.get(this.#options.globals, type)
    const isNodes = type !== 'Buffer' && Class && !(value instanceof Class)
    return this.#keep(value, new Special('bytes', type, this.#section(bytes), ...(isNodes ? ['node'] : [])))
  }

  #text(text: string): unknown {
    const encoding = text.isWellFormed() ? 'utf8' : 'utf16le'
    // Redacting looks for UTF-8.
    if (encoding !== 'utf8' && this.#options.redacted) return text
    return this.#keep(text, new Special('text', this.#section(Buffer.from(text, encoding)), encoding))
  }

  #section(bytes: Uint8Array): number {
    this.#grow(bytes.length)
    return this.sections.push(bytes) - 1
  }

  #keep<T>(original: unknown, copy: T): T {
    this.#copies.set(original, copy)
    return copy
  }

  #sizeOnce(text: string): number {
    return this.#copies.size === this.#copies.set(text, text).size ? 1 : text.length
  }

  /** Counts a lower bound of the size, to refuse before memory runs out. */
  #grow(bytes: number): void {
    this.#size += bytes
    if (this.#size > this.#options.maxBytes) throw tooLarge(this.#options)
  }

  #checkSymbols(value: object): void {
    if (this.#options.plain) return
    for (const symbol of Object.getOwnPropertySymbols(value)) {
      if (!Object.prototype.propertyIsEnumerable.call(value, symbol)) continue
      this.#refuse(`has the symbol key ${String(symbol)}`)
    }
  }

  /** With no `remedy`, it is the one that suits the whole result. */
  #refuse(problem: string, remedy = remedyFor(this.#result, this.#options)): never {
    throw refusal('TESTMEMO_UNSUPPORTED_VALUE', this.#options.label, `${formatPath(this.#path)} ${problem}`, remedy)
  }
}

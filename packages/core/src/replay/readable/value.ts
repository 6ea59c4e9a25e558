// Any value as text. Its strings are cleaned first, since printing them escapes and splits what is to be found.
import { inspect, types } from 'node:util'
import { printable } from '../../base/text.ts'
import { asBuffer } from '../../codec/entry.ts'
import { isError } from '../../codec/recognize.ts'
import { type Excerpt, isText, sizeOfBytes } from './excerpt.ts'

const DEPTH = 8
const FEW_BYTES = 32

/** Is printed as it is, with no quotes. */
export class Literal {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }

  [inspect.custom](): string {
    return this.text
  }
}

export interface Style {
  colors?: boolean
  /** A few bytes as hex, in which no secret would be recognised. */
  showsHex?: boolean
}

export function valueText(root: unknown, excerpt: Excerpt, { colors = false, showsHex = false }: Style): string {
  const copies = new Map<object, unknown>()

  function bytesOf(bytes: Buffer, name: string): unknown {
    if (isText(bytes)) return new Literal(`${name}(${inspect(excerpt.take(bytes.toString(), 2000))})`)
    return showsHex && bytes.length <= FEW_BYTES ? bytes : new Literal(sizeOfBytes(bytes.length))
  }

  function fill(target: object, source: object, keys: string[], depth: number): object {
    excerpt.some(keys, (key) =>
      Object.defineProperty(target, excerpt.take(key), {
        enumerable: Object.prototype.propertyIsEnumerable.call(source, key),
        value: copy(Reflect.get(source, key), depth + 1),
        configurable: true,
      }),
    )
    return target
  }

  function copy(value: unknown, depth: number): unknown {
    if (typeof value === 'string') return excerpt.take(value)
    if (typeof value === 'number' || typeof value === 'bigint') {
      const text = excerpt.take(String(value))
      return text === String(value) ? value : new Literal(text)
    }
    if (typeof value !== 'object' || value === null || types.isDate(value)) return value
    if (copies.has(value)) return copies.get(value)
    if (value instanceof Literal) return new Literal(printable(excerpt.take(value.text)))
    if (depth > DEPTH) {
      excerpt.isCut = true
      return new Literal(Array.isArray(value) ? '[Array]' : '[Object]')
    }
    if (types.isUint8Array(value)) return bytesOf(asBuffer(value), value.constructor.name)
    if (types.isAnyArrayBuffer(value)) return bytesOf(Buffer.from(value), 'ArrayBuffer')
    if (types.isDataView(value)) return new Literal(sizeOfBytes(value.byteLength))
    if (value instanceof URL || value instanceof URLSearchParams) {
      return new Literal(`${value.constructor.name}(${inspect(excerpt.take(String(value)))})`)
    }
    const known = <T>(made: T) => copies.set(value, made) && made
    const inner = (item: unknown) => copy(item, depth + 1)
    if (types.isMap(value)) {
      const map = known(new Map())
      excerpt.some(value, ([key, item]) => map.set(inner(key), inner(item)))
      return map
    }
    if (types.isSet(value)) {
      const set = known(new Set())
      excerpt.some(value, (item) => set.add(inner(item)))
      return set
    }
    if (Array.isArray(value)) return fill(known([]), value, Object.keys(value), depth)
    const prototype = Object.getPrototypeOf(value)
    if (isError(value) && !(value instanceof DOMException)) {
      const error = known(Object.setPrototypeOf(new Error(), prototype))
      error.stack = ''
      return fill(error, value, Object.getOwnPropertyNames(value), depth)
    }
    if (prototype !== null && prototype !== Object.prototype) return new Literal(excerpt.take(inspect(value)))
    return fill(known(Object.create(prototype)), value, Object.keys(value), depth)
  }

  // Its own count of what it leaves out would be wrong for what is cut already.
  const limits = excerpt.left < Infinity && { maxArrayLength: null, maxStringLength: null }
  return inspect(copy(root, 0), { depth: DEPTH, colors, ...limits })
}

// Runs inside the test's realm, so that what it builds passes `instanceof` and `toStrictEqual` there.
import { parse } from 'devalue'
import { copierOf } from './copier.ts'
import {
  type ColumnKind,
  classNameIn,
  ERROR_CLASSES,
  type Kind,
  NULL_TIME,
  REDUCER,
  type Reader,
  type StreamForm,
} from './format.ts'
import { splitSections } from './sections.ts'
import { makeStream, replaying } from './streams.ts'

type Globals = typeof globalThis
type Constructors = Record<string, new (...args: unknown[]) => object>

interface Decoding extends Reader {
  sections: Buffer[]
}

/** Stand-ins for the classes and web types, to look at a value without them. */
export interface StandIns {
  object(shell: object, typeName: unknown): object
  leaves: Partial<Record<Kind, (parts: unknown[], sections: Buffer[]) => unknown>>
}

/** For each payload that was decoded before, what makes its value again; false where that is yet to be found. */
const makers = new WeakMap<Buffer, ((reader: Reader) => unknown) | false>()

function makerOf(payload: Buffer, reader: Reader): (reader: Reader) => unknown {
  // Whatever needs our reducer depends on its reader, or has bytes of its own.
  const copy = payload.includes(`["${REDUCER}",`) ? undefined : copierOf([decode(payload, reader)])
  return copy ? () => (copy() as unknown[])[0] : (each) => decode(payload, each)
}

/** `decode`, for a payload that never changes, and may be asked for again. */
export function decodeKept(payload: Buffer, reader: Reader): unknown {
  const known = makers.get(payload)
  const make = known === false ? makerOf(payload, reader) : (known ?? false)
  if (make !== known) makers.set(payload, make)
  return make ? make(reader) : decode(payload, reader)
}

export function decode(payload: Buffer, reader: Reader, standIns?: StandIns): unknown {
  const decoding = { ...reader, sections: splitSections(payload) }
  const withClass = (shell: object, typeName: unknown): object => {
    if (standIns) return standIns.object(shell, typeName)
    return typeName === null ? shell : Object.setPrototypeOf(shell, typeNamed(typeName, reader).prototype)
  }
  // On a cycle devalue revives a payload twice: half-built from inside, then whole. Both must give one object.
  let shells: Map<unknown[], object> | undefined
  const revive = (parts: unknown[]): unknown => {
    const kind = parts[0] as Kind
    if (standIns?.leaves[kind]) return standIns.leaves[kind](parts.slice(1), decoding.sections)
    if (kind !== 'object' && kind !== 'rows') return leaves[kind](parts.slice(1) as never, decoding)
    const shell = shells?.get(parts) ?? (kind === 'rows' ? [] : withClass(makeShell(parts[1] as string), parts[2]))
    if (parts.at(-1) !== true) (shells ??= new Map()).set(parts, shell)
    else if (kind === 'rows') fillRows(shell as object[], parts, decoding.sections)
    else fillObject(shell, parts, () => (standIns || parts[2] === null ? undefined : typeNamed(parts[2], reader).Class))
    return shell
  }
  return parse(decoding.sections[0]!.toString(), { [REDUCER]: revive }).at(-1)
}

function typeNamed(name: unknown, { types, reached }: Reader) {
  const type = types.findLast((each) => each.name === name) ?? reached?.named(String(name))
  if (type) return type
  throw new Error(`the class ${classNameIn(name)} is not ${classNameIn(name) === name ? 'registered' : 'loaded'}`)
}

function makeShell(base: string): object {
  if (!ERROR_CLASSES.includes(base)) return base === 'Array' ? [] : base === 'null' ? Object.create(null) : {}
  const error = new (globalThis as unknown as Constructors)[base]!([])
  for (const key of Reflect.ownKeys(error)) Reflect.deleteProperty(error, key)
  return error
}

/** Each property is a flag (`e`numerable, `h`idden, or `c` for one that holds the object's class), a key and a value. */
function fillObject(shell: object, parts: unknown[], ownClass: () => unknown): void {
  for (let i = 3; i < parts.length - 1; i += 3) {
    const key = parts[i + 1] as string
    const value = parts[i] === 'c' ? ownClass() : parts[i + 2]
    if (key === 'length' && Array.isArray(shell)) shell.length = value as number
    else Object.defineProperty(shell, key, { value, enumerable: parts[i] !== 'h', writable: true, configurable: true })
  }
}

function fillRows(rows: object[], parts: unknown[], sections: Buffer[]): void {
  const keys: string[] = []
  const columns: ArrayLike<unknown>[] = []
  for (let i = 2; i < parts.length - 1; i += 3) {
    keys.push(parts[i] as string)
    const [kind, data] = [parts[i + 1] as ColumnKind, parts[i + 2]]
    columns.push(kind === 'values' ? (data as unknown[]) : readColumn(kind, sections[data as number]!))
  }
  // Copying a template gives every row its final shape at once. A parsed one has all its fields inside it.
  const template: Record<string, unknown> = JSON.parse(
    JSON.stringify(Object.fromEntries(keys.map((key) => [key, null]))),
  )
  rows.length = parts[1] as number
  for (let r = 0; r < rows.length; r++) {
    const row = { ...template }
    for (let c = 0; c < keys.length; c++) row[keys[c]!] = columns[c]![r]
    rows[r] = row
  }
}

function readColumn(kind: ColumnKind, section: Buffer): ArrayLike<unknown> {
  if (kind === 'json') return JSON.parse(section.toString())
  const numbers = new Float64Array(copyOf(section))
  if (kind === 'numbers') return numbers
  const dates: (Date | null)[] = []
  const RealmDate = Date
  for (const time of numbers) dates.push(time === NULL_TIME ? null : new RealmDate(time))
  return dates
}

function copyOf(bytes: Uint8Array): ArrayBuffer {
  const copy = new ArrayBuffer(bytes.length)
  new Uint8Array(copy).set(bytes)
  return copy
}

/** A web class: Node's own where the value was one of those, else the environment's. */
function webClass<Name extends 'Blob' | 'File' | 'Headers' | 'Response'>(name: Name, isNodes: boolean, host: Globals) {
  return (isNodes ? (process.getBuiltinModule('buffer') as unknown as Globals)[name] : globalThis[name]) ?? host[name]
}

function withOrigin(response: Response, origin: object): Response {
  // The constructor cannot set url, redirected or type, and clone() would lose them.
  const clone = () => withOrigin(Object.getPrototypeOf(response).clone.call(response), origin)
  for (const [key, value] of Object.entries({ ...origin, clone })) {
    Object.defineProperty(response, key, { value, configurable: true, writable: true })
  }
  return response
}

const leaves = {
  bytes([type, index, realm]: [string, number, unknown], { sections, host }: Decoding) {
    const bytes = sections[index]!
    if (type === 'Buffer') return host.Buffer.from(bytes)
    if (!/^(\w+Array|DataView|ArrayBuffer)$/.test(type)) throw new Error('unknown binary type')
    const value =
      type === 'ArrayBuffer' ? copyOf(bytes) : new (globalThis as unknown as Constructors)[type]!(copyOf(bytes))
    // A clone is of Node's own class, even where jsdom has replaced the global one.
    return realm === 'node' ? host.structuredClone(value) : value
  },
  text: ([index, encoding]: [number, BufferEncoding], { sections }: Decoding) => sections[index]!.toString(encoding),
  stack: ([pieces]: [string[]], { joinAtRoot }: Decoding) => joinAtRoot?.(pieces) ?? pieces.join('.'),
  constant([name, property]: [string, string], decoding: Decoding) {
    const { Class, prototype } = typeNamed(name, decoding)
    const value = Object.getOwnPropertyDescriptor(Class, property)?.value
    if (!value || Object.getPrototypeOf(value) !== prototype) {
      throw new Error(`${classNameIn(name)}.${property} is gone`)
    }
    return value
  },
  stream([form]: [StreamForm], decoding: Decoding): unknown {
    const values = decoding.sections.slice(1).map((payload) => decode(payload, decoding))
    return makeStream(form, replaying(values), decoding.host)
  },
  custom([name, data]: [string, unknown], decoding: Decoding) {
    const { codec } = typeNamed(name, decoding)
    if (!codec) throw new Error(`the class ${name} is registered without its codec`)
    return codec.decode(data)
  },
  exception: ([message, name]: [string, string], { host }: Decoding) =>
    new (globalThis.DOMException ?? host.DOMException)(message, name),
  headers: ([pairs]: [[string, string][]], { host }: Decoding) => new (webClass('Headers', false, host))(pairs),
  blob([index, isNodes, options, name]: [number, boolean, object, string | null], { sections, host }: Decoding) {
    const content = [new Uint8Array(sections[index]!)]
    if (name === null) return new (webClass('Blob', isNodes, host))(content, options)
    return new (webClass('File', isNodes, host))(content, name, options)
  },
  response([index, init, origin]: [number | null, ResponseInit, object], { sections, host }: Decoding) {
    const Class = webClass('Response', false, host)
    if (init.status === 0) return Class.error()
    const body = index === null ? null : host.Buffer.from(sections[index]!)
    // The constructor takes 200 to 599 only, while a server may answer with any three digits.
    if (init.status! <= 599) return withOrigin(new Class(body, init), origin)
    return withOrigin(new Class(body, { ...init, status: 599 }), { ...origin, status: init.status })
  },
}

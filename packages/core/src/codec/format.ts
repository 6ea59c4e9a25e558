// What the encoder and the decoder agree on. The decoder is loaded inside the test's realm, so this imports no code.
import type { TypeCodec } from '../base/type-codec.ts'

/** The key of our one devalue reducer. Its payload is `[kind, ...parts, true]`. */
export const REDUCER = 'T'

export type Kind =
  | 'bytes'
  | 'rows'
  | 'object'
  | 'custom'
  | 'headers'
  | 'response'
  | 'blob'
  | 'exception'
  | 'text'
  | 'stack'
  | 'constant'
  | 'stream'

/** How one column of a table is stored: in a raw section, or as an ordinary devalue array. */
export type ColumnKind = 'numbers' | 'dates' | 'json' | 'values'

/** In a date column, which holds times, null is a time that no Date can have. */
export const NULL_TIME = Infinity

export const ERROR_CLASSES = [
  'Error',
  'AggregateError',
  'EvalError',
  'RangeError',
  'ReferenceError',
  'SyntaxError',
  'TypeError',
  'URIError',
]

export interface RegisteredType {
  name: string
  prototype: object
  Class: object
  codec: TypeCodec | undefined
  /** The instances that are its static fields, by their names. */
  constants?: Map<unknown, string>
}

/** The registered classes of one realm, in order of registration. */
export type Types = RegisteredType[]

/**
 * The classes that a call can reach, whose instances come back with no `registerType`. The name of such a type is the
 * class's, a line break, and what tells it from the others within reach.
 */
export interface ReachedTypes {
  /** Undefined where the instance would not come back as itself. */
  typeOf(instance: object): RegisteredType | undefined
  named(name: string): RegisteredType | undefined
  /** Whether it is an instance of a class that keeps state out of its fields. */
  hidesState(instance: object): boolean
  holdsConnection(instance: object): boolean
}

export const classNameIn = (typeName: unknown) => String(typeName).split('\n')[0]!

/** What a payload needs of the call that reads it. */
export interface Reader {
  types: Types
  reached?: Pick<ReachedTypes, 'named'> | undefined
  /** Puts the project root between the pieces of a stack. */
  joinAtRoot?(pieces: string[]): string
  /** Node's own globals, for the web classes that jsdom's realm lacks. */
  host: typeof globalThis
}

export type StreamForm =
  | { type: 'iterable' | 'web' | 'web bytes' }
  | { type: 'node'; objectMode: boolean; encoding: BufferEncoding | null; fields: object }

/** How an instance of a registered class is stored. */
export interface TypeCodec<T = unknown, Data = unknown> {
  /** Returns any value that can be cached. */
  encode(value: T): Data
  decode(data: Data): T
  /** The name stored in entries. Default: the class's name. */
  name?: string
}

// An HTTP answer as it is stored, and back.
import zlib from 'node:zlib'
import { attempt } from '../../base/attempt.ts'
import type { Fault } from '../request.ts'
import { withIds } from './json-rpc.ts'
import { type HeaderList, headerIn, headersByName } from './parts.ts'

export interface Answer {
  status: number
  statusText: string
  headers: HeaderList
  chunks: Buffer[]
  trailers: HeaderList
}

export interface Stored extends Pick<Answer, 'status' | 'statusText' | 'trailers'> {
  headers: Record<string, string | string[]>
  /** Each header's name, as it was spelled and in its order. */
  rawNames: string[]
  body: Buffer
  /** The lengths of the chunks in which the body came. */
  cuts: number[]
  /** The body is stored decoded, and is to be encoded again. */
  isDecoded: boolean
}

type Codec = (bytes: Buffer, options?: { maxOutputLength: number }) => Buffer
const { zstdDecompressSync, zstdCompressSync } = zlib as { zstdDecompressSync?: Codec; zstdCompressSync?: Codec }
const CODECS = new Map<unknown, [decode: Codec | undefined, encode: Codec | undefined]>([
  ['gzip', [zlib.gunzipSync, zlib.gzipSync]],
  ['deflate', [zlib.inflateSync, zlib.deflateSync]],
  ['br', [zlib.brotliDecompressSync, zlib.brotliCompressSync]],
  ['zstd', [zstdDecompressSync, zstdCompressSync]],
])
const encodingOf = (headers: HeaderList) => headerIn(headers, 'content-encoding')?.trim().toLowerCase()
const placesOf = (ids: unknown[]) => ids.map((id) => ids.indexOf(id))

interface Editing {
  /** A JSON-RPC request's ids. */
  ids: unknown[] | undefined
  /** Values that must not be stored. */
  isRedacted: boolean
  maxBytes: number
}

/** Undefined where the body would have to be looked into, and cannot be. */
export function toStored(
  { chunks, headers, ...rest }: Answer,
  { ids, isRedacted, maxBytes }: Editing,
): Stored | undefined {
  const sent = Buffer.concat(chunks)
  const encoding = encodingOf(headers) ?? 'identity'
  const isDecoded = (isRedacted || ids !== undefined) && encoding !== 'identity' && sent.length > 0
  const body = isDecoded ? attempt(() => CODECS.get(encoding)?.[0]?.(sent, { maxOutputLength: maxBytes })) : sent
  return (
    body && {
      ...rest,
      headers: headersByName(headers),
      rawNames: headers.map(([name]) => name),
      body: ids ? withIds(body, ids, placesOf(ids)) : body,
      cuts: chunks.map((chunk) => chunk.length),
      isDecoded,
    }
  )
}

/** Decompressed, where it can be. */
export function textOf({ headers, body, isDecoded }: Stored): string {
  const decode = isDecoded ? undefined : CODECS.get(String(headers['content-encoding']).trim().toLowerCase())?.[0]
  return (attempt(() => decode?.(body)) ?? body).toString('latin1')
}

export function faultIn({ status, headers }: Stored): Fault | undefined {
  if ('retry-after' in headers) return { doubt: 'its answer says to try again' }
  if (status >= 500 || [408, 425, 429].includes(status)) return { doubt: `it was answered with ${status}` }
  return status >= 400 ? {} : undefined
}

export function fromStored(stored: Stored, ids: unknown[] | undefined): Answer {
  const values = new Map(Object.entries(stored.headers).map(([name, value]) => [name, [value].flat()]))
  const headers = stored.rawNames.map((name): HeaderList[number] => [name, values.get(name.toLowerCase())!.shift()!])
  const edited = ids ? withIds(stored.body, placesOf(ids), ids) : stored.body
  const body = stored.isDecoded ? CODECS.get(encodingOf(headers))![1]!(edited) : edited
  let end = 0
  const chunks = stored.cuts.map((length) => body.subarray(end, (end += length)))
  if (end === body.length) return { ...stored, headers, chunks }
  for (const header of headers) if (header[0].toLowerCase() === 'content-length') header[1] = `${body.length}`
  return { ...stored, headers, chunks: [body] }
}

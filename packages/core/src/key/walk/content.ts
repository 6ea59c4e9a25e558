// Objects of JavaScript, Node and the DOM whose content is not in their fields.

import type { KeyObject } from 'node:crypto'
import { types } from 'node:util'
import { sha256 } from '../../base/digest.ts'
import { now, startedAt } from '../../base/system.ts'
import type { Shape } from '../data/encoder.ts'
import { blobDigest } from '../runtime/blobs.ts'

export const UNREADABLE = Symbol('unreadable')
type Content = Omit<Shape, 'tag'> | typeof UNREADABLE

const of = (...values: unknown[]): Content => ({ values })
const named = (fields: Record<string, unknown>): Content => ({
  names: Object.keys(fields),
  values: Object.values(fields),
})

function urlParts({ protocol, username, password, hostname, port, pathname, search, hash, href }: URL): Content {
  // By part, so that `ignore` can name the port. An empty query or fragment shows only in href.
  const marks = href.replace(/[^?#]/g, '')
  return named({ protocol, username, password, hostname, port, pathname, search, hash, marks })
}

const withoutBody = (message: Request | Response, fields: Record<string, unknown>) =>
  message.body ? UNREADABLE : named({ ...fields, url: message.url, headers: message.headers })

function blobContent(blob: Blob & Partial<File>): Content {
  const bytes = blobDigest(blob)
  const { type, name, lastModified = 0 } = blob
  // A File that was given no time takes the clock's, which is not an input.
  const isClock = lastModified >= Math.floor(startedAt) && lastModified <= now() + 1
  return bytes
    ? named({ '[[Bytes]]': bytes, type, name, lastModified: isClock ? undefined : lastModified })
    : UNREADABLE
}

const BY_CLASS: Record<string, (value: never) => Content> = {
  URL: urlParts,
  Location: urlParts,
  URLSearchParams: (params: URLSearchParams) => of(String(params)),
  Headers: (headers: Headers) => of(new Map([...headers.keys()].map((name) => [name, headers.get(name)]))),
  FormData: (form: FormData) => of(...form),
  Storage: (storage: object) => of({ ...storage }),
  Request: (request: Request) => withoutBody(request, { method: request.method, redirect: request.redirect }),
  Response: (response: Response) => withoutBody(response, { status: response.status }),
  Blob: blobContent,
  ReadableStream: () => UNREADABLE,
  // Streams by class, but nothing other than what they have been fed.
  Hash: () => UNREADABLE,
  Hmac: () => UNREADABLE,
  Cipheriv: () => UNREADABLE,
  Decipheriv: () => UNREADABLE,
  Sign: () => UNREADABLE,
  Verify: () => UNREADABLE,
  AbortSignal: (signal: AbortSignal) => of(signal.aborted),
  AbortController: (controller: AbortController) => of(controller.signal.aborted),
  DOMException: (error: DOMException) => of(error.name, error.message),
  TextEncoder: () => of(),
  TextDecoder: (decoder: TextDecoder) => of(decoder.encoding, decoder.fatal, decoder.ignoreBOM),
  KeyObject: (key: KeyObject) => of(key.export({ format: 'jwk' })),
  AsyncLocalStorage: (storage: { getStore(): unknown }) => of(storage.getStore()),
  WeakRef: (reference: WeakRef<object>) => of(reference.deref()),
  DatabaseSync: (database: { location?(): string | null }) =>
    database.location ? of(database.location()) : UNREADABLE,
  Timeout: () => of(),
  Immediate: () => of(),
  Console: () => of(),
  Performance: () => of(),
  Crypto: () => of(),
  SubtleCrypto: () => of(),
}

function mapContent(map: Map<unknown, unknown>): Content {
  const entries = [...Map.prototype.entries.call(map)] as [unknown, unknown][]
  if (!entries.every(([key]) => typeof key === 'string')) return { values: entries.flat(), unordered: 2 }
  entries.sort(([a], [b]) => ((a as string) < (b as string) ? -1 : 1))
  return { values: entries.flat(), names: entries.flatMap(([key]) => [key as string, key as string]) }
}

/** What `object` holds apart from its fields; undefined where its fields are all there is. */
export function contentOf(object: object, platform: string[]): Content | undefined {
  if (types.isDate(object)) return of(Date.prototype.getTime.call(object))
  if (ArrayBuffer.isView(object)) return of(sha256(object as NodeJS.ArrayBufferView))
  if (types.isAnyArrayBuffer(object)) return of(sha256(new Uint8Array(object)))
  if (types.isMap(object)) return mapContent(object as Map<unknown, unknown>)
  if (types.isSet(object)) return { values: [...Set.prototype.values.call(object)], unordered: 1 }
  if (types.isRegExp(object)) return of(object.source, object.flags)
  if (types.isBoxedPrimitive(object)) return of(object.valueOf())
  if (types.isWeakMap(object) || types.isWeakSet(object)) return of()
  if (types.isGeneratorObject(object) || types.isExternal(object)) return UNREADABLE
  const known = platform.find((name) => Object.hasOwn(BY_CLASS, name))
  if (known) return BY_CLASS[known]!(object as never)
  if (platform.length === 0) return undefined
  const tag = String(Reflect.get(object, Symbol.toStringTag))
  if (tag.startsWith('Temporal.') || tag === 'Intl.Locale') return of(String(object))
  return tag.startsWith('Intl.') ? of((object as Intl.Collator).resolvedOptions()) : undefined
}

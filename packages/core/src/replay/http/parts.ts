// What counts of an HTTP request.
import { isUtf8 } from 'node:buffer'
import { attempt } from '../../base/attempt.ts'
import { getOrMake } from '../../base/maps.ts'
import { AWS_VOLATILE, withoutAwsSignature } from '../../libraries/aws.ts'
import { isAzureRequestId, withoutAzureSignature } from '../../libraries/azure.ts'
import { isClickHouse, withoutQueryId } from '../../libraries/clickhouse.ts'
import { STAINLESS_VOLATILE } from '../../libraries/stainless.ts'
import { STRIPE_VOLATILE } from '../../libraries/stripe.ts'
import { isLoopback } from '../hosts.ts'

export type HeaderList = [name: string, value: string][]

export interface Head {
  method: string
  /** The scheme, host and port. */
  origin: URL
  path: string
  headers: HeaderList
  /** What else decides who answers, or whether anyone does: a socket's path, a client certificate. */
  connection: ReturnType<typeof connectionOf>
}

/** What differs on every send, or between machines, or follows from the body. */
const VOLATILE = [
  /^(connection|keep-alive|content-length|transfer-encoding)$/,
  /^(user-agent|x-client-info|x-goog-api-client|x-elastic-client-meta|sec-ch-ua.*)$/,
  /^(traceparent|tracestate|sentry-trace|b3|x-b3-.*|x-datadog-.*|x-cloud-trace-context|uber-trace-id)$/,
  /^((x-)?idempotency-key|date|x-ms-date|signature(-input)?)$/,
  AWS_VOLATILE,
  STAINLESS_VOLATILE,
  STRIPE_VOLATILE,
]
const BOUNDARY = /;\s*boundary=(?:"([^"]+)"|([^\s;]+))/i

/** By name, with a list for a name that is given twice. */
function byName<T>(pairs: Iterable<[string, T]>): Record<string, T | T[]> {
  const all = new Map<string, T[]>()
  for (const [name, value] of pairs) getOrMake(all, name, () => []).push(value)
  return Object.fromEntries([...all].map(([name, values]) => [name, values.length > 1 ? values : values[0]!]))
}

export const headersByName = (headers: HeaderList) =>
  byName(headers.map(([name, value]) => [name.toLowerCase(), value]))

export function pairsOf(flat: readonly unknown[]): HeaderList {
  const text = (each: unknown) => (Buffer.isBuffer(each) ? each.toString('latin1') : String(each))
  return flat.flatMap((name, i) =>
    i % 2 ? [] : [flat[i + 1] ?? []].flat().map((value): [string, string] => [text(name), text(value)]),
  )
}

export const headerIn = (headers: HeaderList, name: string) =>
  headers.find(([each]) => each.toLowerCase() === name)?.[1]

/** Whether a request that turns up elsewhere may have been sent with these. Some are dropped or joined on the way. */
export const mayHaveHeaders = ({ headers }: Head, seen: (name: string) => unknown) =>
  headers.every(([name, value]) => String(seen(name.toLowerCase()) ?? value).includes(value.trim()))

function credentials(value: string): string {
  // Decoded, so that `redact` finds a value in it.
  const decoded = /^Basic /i.test(value) && Buffer.from(value.slice(6), 'base64')
  if (decoded && isUtf8(decoded) && `Basic ${decoded.toString('base64')}` === value) return `Basic of ${decoded}`
  return value.startsWith('OAuth ')
    ? value.replace(/oauth_(nonce|timestamp|signature)="[^"]*"/g, '')
    : withoutAzureSignature(withoutAwsSignature(value))
}

function countedHeaders({ headers, origin }: Head) {
  const counted = headers.flatMap(([given, value]): HeaderList => {
    const name = given.toLowerCase()
    if (VOLATILE.some((each) => each.test(name)) || (name === 'host' && value.toLowerCase() === origin.host)) return []
    if (isAzureRequestId(name, value)) return []
    if (name === 'baggage' && value.split(',').every((item) => item.trim().startsWith('sentry-'))) return []
    if (name === 'authorization') return [[name, credentials(value)]]
    return [[name, name === 'content-type' ? value.replace(BOUNDARY, '') : value]]
  })
  return byName(counted)
}

/** Text that decoding would change is kept as it is. */
function formOf(text: string): unknown {
  if (attempt(() => decodeURIComponent(text)) === undefined) return text
  const counted: [string, string | null][] = []
  for (const pair of text.split('&').filter(Boolean)) {
    const [name, value] = [...new URLSearchParams(`&${pair}`)][0]!
    if (AWS_VOLATILE.test(name)) continue
    if (!pair.includes('=')) counted.push([name, null])
    else counted.push([name, value && /^x-amz-credential$/i.test(name) ? withoutAwsSignature(value) : value])
  }
  return byName(counted)
}

function multipartOf(body: Buffer, boundary: string): unknown {
  const [before, ...parts] = `\r\n${body.toString('latin1')}`.split(`\r\n--${boundary}`)
  const read = (part: string) => {
    const [head, content] = [part.slice(0, part.indexOf('\r\n\r\n') + 1), part.slice(part.indexOf('\r\n\r\n') + 1)]
    return { head, content: textOrBytes(Buffer.from(content, 'latin1')) }
  }
  return [before, ...parts.map(read)]
}

const textOrBytes = (bytes: Buffer) => (isUtf8(bytes) ? bytes.toString() : bytes)

function bodyOf(body: Buffer, type: string): unknown {
  const [, quoted, bare] = (/^multipart\//i.test(type) && BOUNDARY.exec(type)) || []
  if (quoted ?? bare) return multipartOf(body, (quoted ?? bare)!)
  const text = textOrBytes(body)
  if (typeof text !== 'string' || text === '') return text
  if (/^application\/x-www-form-urlencoded/i.test(type)) return formOf(text)
  // Parsing would round a long number, and make two requests one.
  const isExact = /json/i.test(type) && !/(?:^|[[:,])\s*-?[\d.]{16}/.test(text)
  const parsed: unknown = isExact ? attempt(() => JSON.parse(text)) : undefined
  return typeof parsed === 'object' && parsed !== null ? parsed : text
}

export const portOf = ({ port, protocol }: URL) => Number(port || (protocol === 'https:' ? 443 : 80))

/** The same for every name of this machine's loopback. */
export const serverOf = ({ origin, connection }: Pick<Head, 'origin' | 'connection'>) =>
  connection.socketPath ?? `${isLoopback(origin.hostname) ? 'localhost' : origin.hostname}:${portOf(origin)}`

export const labelOf = ({ method, origin, path }: Pick<Head, 'method' | 'origin' | 'path'>) =>
  `${method} ${origin.hostname}${path.split('?')[0]!.replace(/\/\/[^/]*@/, '//')}`

export function partsOf(head: Head, body: Buffer) {
  const { method, origin, path, headers, connection } = head
  const [route, ...rest] = path.split('?')
  const query = isClickHouse(headerIn(headers, 'user-agent')) ? withoutQueryId(rest.join('?')) : rest.join('?')
  return {
    method,
    url: `${origin.protocol}//${origin.hostname}${route}`,
    port: portOf(origin),
    query: formOf(query),
    headers: countedHeaders(head),
    body: bodyOf(body, headerIn(headers, 'content-type') ?? ''),
    connection,
  }
}

interface Tls {
  cert?: unknown
  pfx?: unknown
  ca?: unknown
  rejectUnauthorized?: boolean | undefined
}

/** A test's own authority is made anew for each run, so only that there is one counts. */
export const connectionOf = (socketPath: string | undefined, { cert, pfx, ca, rejectUnauthorized }: Tls) => ({
  socketPath: socketPath || undefined,
  certificate: cert ?? pfx,
  trusts: rejectUnauthorized === false ? 'anyone' : ca ? 'its own' : undefined,
})

// Responses and Blobs give up their bytes asynchronously.
import { jsdomBlobBytes } from '../libraries/jsdom.ts'

/** Reads a copy of the body, and stops once it is past `limit`: a stream may have no end. */
export async function readResponse(response: Response, limit: number): Promise<Uint8Array> {
  const copy = response.clone()
  if (typeof copy.body?.getReader !== 'function') return new Uint8Array(await copy.arrayBuffer())
  const reader = copy.body.getReader()
  const chunks: Uint8Array[] = []
  for (let size = 0; size <= limit; ) {
    const { done, value } = await reader.read()
    if (done) return Buffer.concat(chunks)
    chunks.push(value)
    size += value.length
  }
  Promise.allSettled([reader.cancel(), response.body?.cancel()])
  return Buffer.concat(chunks)
}

export async function readBlob(blob: Blob): Promise<Uint8Array> {
  return typeof blob.arrayBuffer === 'function' ? new Uint8Array(await blob.arrayBuffer()) : jsdomBlobBytes(blob)!
}

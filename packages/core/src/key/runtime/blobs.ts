// A key is made in the caller's tick, and a Blob's own methods give up its bytes only later.

import { attempt } from '../../base/attempt.ts'
import { newHash, sha256 } from '../../base/digest.ts'
import { getOrMake } from '../../base/maps.ts'
import { symbolValue } from '../../base/reflect.ts'
import { happyDomBlobBytes } from '../../libraries/happy-dom.ts'
import { jsdomBlobBytes } from '../../libraries/jsdom.ts'

interface Handle {
  getReader(): { pull(onChunk: (status: number, chunk?: ArrayBuffer) => void): void }
}

const digests = new WeakMap<object, string | null>()

/** Node's reader answers at once for bytes that are in memory. The size shows whether it gave them all. */
function readNodeBlob(blob: Blob): string | undefined {
  const reader = (symbolValue(blob, 'kHandle') as Handle).getReader()
  const hash = newHash()
  let read = 0
  for (let hasAnswered = true; hasAnswered && read < blob.size; ) {
    hasAnswered = false
    let isInTime = true
    reader.pull((status, chunk) => {
      if (!isInTime) return
      hasAnswered = status > 0
      if (chunk) hash.update(new Uint8Array(chunk))
      read += chunk?.byteLength ?? 0
    })
    isInTime = false
  }
  return read === blob.size ? hash.digest('hex') : undefined
}

/** Undefined where the bytes are not in memory, as for `fs.openAsBlob`. */
export function blobDigest(blob: Blob): string | undefined {
  const read = () => {
    const bytes = jsdomBlobBytes(blob) ?? happyDomBlobBytes(blob)
    return bytes ? sha256(bytes) : readNodeBlob(blob)
  }
  return getOrMake(digests, blob, () => attempt(read) ?? null) ?? undefined
}

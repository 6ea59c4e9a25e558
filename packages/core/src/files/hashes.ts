import { newHash, sha256 } from '../base/digest.ts'
import { readBytes } from '../base/disk.ts'
import { fs } from '../base/system.ts'

const CONCURRENCY = 8
/** A larger file is read in pieces. Reading a smaller one at once is quicker than waiting for it. */
export const CHUNK = 1 << 20

export function hashFileNow(file: string, size: number): string {
  if (size <= CHUNK) return sha256(readBytes(file) ?? 'vanished')
  const [hash, chunk, fd] = [newHash(), Buffer.allocUnsafe(CHUNK), fs.openSync(file, 'r')]
  try {
    for (let read = fs.readSync(fd, chunk); read > 0; read = fs.readSync(fd, chunk)) {
      hash.update(chunk.subarray(0, read))
    }
    return hash.digest('hex')
  } finally {
    fs.closeSync(fd)
  }
}

/** Streams the files, a few at a time, and gives each its `digest`. */
export async function streamFiles(files: { file: string; digest?: string | undefined }[]): Promise<void> {
  const queue = files.values()
  const work = async () => {
    for (const each of queue) {
      const hash = newHash()
      for await (const chunk of fs.createReadStream(each.file, { highWaterMark: CHUNK })) hash.update(chunk)
      each.digest = hash.digest('hex')
    }
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, work))
}

/** The start of the digest that a text would have with Unix line ends; undefined where it has no others. */
export function lineEndsDigest(bytes: Buffer): string | undefined {
  if (!bytes.includes('\r\n')) return undefined
  return sha256(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')).slice(0, 16)
}

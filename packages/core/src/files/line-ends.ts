// Lets an explanation say that only a file's line ends differ, as they do between checkouts on Windows and elsewhere.
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { readBytes } from '../base/disk.ts'
import type { FilesContext } from './fingerprint.ts'
import { CHUNK, lineEndsDigest } from './hashes.ts'

/** Each is read again, on a miss. */
const MAX_FILES = 200

export const lineEndsKey = (name: string) => `field:text of ${name}`

/** For each file and its digest, a digest that is the same whatever its line ends. */
export function lineEndDigests(files: [string, string][], { root, digest }: FilesContext): Record<string, string> {
  const entries = (files.length > MAX_FILES ? [] : files).flatMap(([name, text]) => {
    const bytes = /^[\da-f]{64}$/.test(text) ? attempt(() => readBytes(path.resolve(root, name), CHUNK)) : undefined
    return bytes && bytes.length < CHUNK
      ? [[lineEndsKey(name), digest(lineEndsDigest(bytes) ?? text.slice(0, 16)).slice(0, 16)]]
      : []
  })
  return Object.fromEntries(entries)
}

import crypto from 'node:crypto'
import { BoundedMap, getOrMake } from './maps.ts'

const { hash, createHash, createHmac, randomUUID } = crypto

export type Digest = (text: string) => string

export function sha256(data: string | NodeJS.ArrayBufferView): string {
  return hash('sha256', data, 'hex')
}

export const newHash = () => createHash('sha256')

const SHORT = 1000

/** With a key, a digest on disk cannot be matched against guesses of its input. */
export function digestWith(key: Buffer | undefined): Digest {
  const digest: Digest = key ? (text) => createHmac('sha256', key).update(text).digest('hex') : sha256
  // Each call digests its function's name, and often the same code and arguments as an earlier one.
  const known = new BoundedMap<string, string>(200)
  return (text) => (text.length > SHORT ? digest(text) : getOrMake(known, text, () => digest(text)))
}

export function randomId(): string {
  const uuid = randomUUID()
  return uuid.slice(0, 8) + uuid.slice(-8)
}

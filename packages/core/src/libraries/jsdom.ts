import { symbolValue } from '../base/reflect.ts'
import type { LibraryRules } from './library.ts'

export const jsdom: LibraryRules = { packages: /^jsdom$/, role: 'dom' }

/** Its Blob has no arrayBuffer(), and its FileReader waits on timers that the test may have faked. */
export function jsdomBlobBytes(blob: object): Uint8Array | undefined {
  const { _buffer, _bytes } = Object(symbolValue(blob, 'impl'))
  return _buffer ?? _bytes
}

import { symbolValue } from '../base/reflect.ts'
import type { LibraryRules } from './library.ts'

export const happyDom: LibraryRules = {
  packages: /^happy-dom$/,
  role: 'dom',
}

export const happyDomBlobBytes = (blob: object) => symbolValue(blob, 'buffer') as Uint8Array | undefined

import { pathToFileURL } from 'node:url'
import { getOrMake } from '../../base/maps.ts'
import { asBuffer } from '../../codec/entry.ts'

interface RootPath {
  /** The root as a path, with forward slashes, and as it is inside a file URL. */
  spellings: string[]
  pattern: RegExp
}

const known = new Map<string, RootPath>()

/** Windows takes either slash, and its drive letter in either case. */
function spellingsOf(root: string): string[] {
  if (!/^([a-z]:|\\\\)/i.test(root)) return [root]
  const cased = [root[0]!.toUpperCase(), root[0]!.toLowerCase()].map((drive) => drive + root.slice(1))
  return cased.flatMap((each) => [each.replaceAll('/', '\\'), each.replaceAll('\\', '/')])
}

function rootPath(root: string): RootPath {
  return getOrMake(known, root, () => {
    const all = root.length > 3 ? [...spellingsOf(root), pathToFileURL(root).pathname] : []
    const spellings = [...new Set(all)]
    const choices = spellings.map((each) => each.replace(/[^\w/]/g, '\\$&')).join('|')
    // `/app` is not the root in `/application` or in `http://host/app`.
    return { spellings, pattern: new RegExp(`(?<![\\w.~%-])(?:${choices})(?![\\w~%-]|\\.\\w)`) }
  })
}

/** The pieces of `text` around each mention of the project root; undefined where there is none. */
export function splitAtRoot(text: string, root: string): string[] | undefined {
  if (!text.includes('/') && !text.includes('\\')) return undefined
  const { spellings, pattern } = rootPath(root)
  if (!spellings.some((spelling) => text.includes(spelling))) return undefined
  const pieces = text.split(pattern)
  return pieces.length > 1 ? pieces : undefined
}

/** The same text in every checkout. */
export const withoutRoot = (text: string, root: string) => splitAtRoot(text, root)?.join('\0') ?? text

export function mentionsRoot(parts: Uint8Array[], root: string): boolean {
  const needles = new Set(rootPath(root).spellings.flatMap((each) => [each, JSON.stringify(each).slice(1, -1)]))
  return parts.some((part) => [...needles].some((needle) => asBuffer(part).includes(needle)))
}

export function joinAtRoot(pieces: string[], root: string): string {
  return pieces.reduce((text, piece) => {
    const spelled = text.endsWith('file://')
      ? pathToFileURL(root).pathname
      : piece.startsWith('/')
        ? root.replaceAll('\\', '/')
        : root
    return text + spelled + piece
  })
}

import { isDeepStrictEqual, types } from 'node:util'
import { attempt } from '../base/attempt.ts'
import { getOrMake } from '../base/maps.ts'
import { formatPath } from '../base/text.ts'
import { inspectPayload } from './inspect.ts'
import { isError, tagOf } from './recognize.ts'

type Path = (string | number)[]
type Fields = Record<string, unknown>

/** Headers that differ on every answer, or follow from the body. */
const VOLATILE_HEADERS =
  /^(date|age|expires|etag|last-modified|content-length|set-cookie|server-timing|cf-ray|x-cache|x-runtime|x-response-time)$|request-?id|trace|rate-?limit/

/** The path of each place where two payloads differ. */
export function findDifferences(stored: Buffer, fresh: Buffer): string[] {
  if (stored.equals(fresh)) return []
  const found: string[] = []
  const compared = new Map<object, Set<object>>()

  function compare(a: unknown, b: unknown, path: Path, skip?: RegExp): void {
    if (Object.is(a, b)) return
    const differs = () => void found.push(formatPath(path))
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || tagOf(a) !== tagOf(b)) return differs()
    const partners = getOrMake(compared, a, () => new Set())
    if (partners.size === partners.add(b).size) return
    const [left, right] = [childrenOf(a), childrenOf(b)]
    if (!left || !right) return isEqual(a, b) ? undefined : differs()
    // A replayed HTTP answer. Where the network happened to cut its body says nothing.
    const isAnswer = left.has('rawNames') && left.has('cuts')
    for (const side of isAnswer ? [left, right] : []) {
      side.delete('cuts')
      side.delete('rawNames')
      side.set('body', attempt(() => JSON.parse(String(side.get('body')))) ?? side.get('body'))
    }
    // A fixture is compared by its value and the digest of its content.
    for (const side of path.length === 1 && left.has('$fixture') ? [left, right] : []) {
      for (const name of ['archive', 'parts', 'build', 'roles']) side.delete(name)
    }
    const isAxios = Object(left.get('headers')).$type === 'AxiosHeaders'
    const isResponse = isAnswer || isAxios || left.get('$type') === 'Response'
    for (const key of new Set([...left.keys(), ...right.keys()])) {
      if (skip?.test(key) || (isAxios && key === 'duration')) continue
      const skipBelow = isResponse && /^headers?$/.test(key) ? VOLATILE_HEADERS : undefined
      if (left.has(key) && right.has(key)) compare(left.get(key), right.get(key), [...path, key], skipBelow)
      else found.push(formatPath([...path, key]))
    }
  }

  compare(inspectPayload(stored), inspectPayload(fresh), ['result'])
  return found
}

/** A container's members by name; undefined for a value that is compared whole. */
function childrenOf(value: object): Map<string, unknown> | undefined {
  if (types.isMap(value)) {
    return [...value.keys()].every((key) => typeof key === 'string') ? (value as Map<string, unknown>) : undefined
  }
  if (!isError(value) && !Array.isArray(value) && tagOf(value) !== 'Object') return undefined
  const keys = isError(value) ? ['name', ...Object.getOwnPropertyNames(value)] : Object.getOwnPropertyNames(value)
  return new Map(keys.filter((key) => key !== 'stack' || !isError(value)).map((key) => [key, (value as Fields)[key]]))
}

function isEqual(a: object, b: object): boolean {
  // Two invalid dates are the same answer, and a URL keeps its state out of a deep comparison's sight.
  if (types.isDate(a) && types.isDate(b)) return Object.is(a.getTime(), b.getTime())
  return /^(URL|Temporal)/.test(tagOf(a)) ? String(a) === String(b) : isDeepStrictEqual(a, b)
}

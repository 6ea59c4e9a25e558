// The names and digests of a call's inputs and of their fields, by which a later miss is explained.
import { attempt } from '../base/attempt.ts'
import { getOrMake } from '../base/maps.ts'
import { findMethod, isObject, KEY_METHOD } from '../base/reflect.ts'
import { formatPath, isIdentifier } from '../base/text.ts'
import type { InputDigests } from '../codec/entry.ts'
import type { KeyContext } from './context.ts'
import { encodePrimitive } from './data/encoder.ts'
import { shapeOf } from './walk/shapes.ts'
import { type Input, titleOf, type Walk } from './walk/walk.ts'

interface Part {
  /** The encoding of a primitive that `ignore` can leave out by its name, and nothing else with it. */
  value?: string | undefined
}

interface InputPart extends Part {
  /** A field's name may be data, so `key` holds only a digest of `path`. */
  fields: (Part & { path: string; key: string })[]
  /** For a library's variable, the user's name for what holds it. */
  holder?: string | undefined
}

export interface Described {
  digests: InputDigests
  /** More of each input, by its key in `digests`. */
  parts: Map<string, InputPart>
}

const MAX_DEPTH = 6
const MAX_FIELDS = 64
const MAX_OF_AN_INPUT = 200
const MAX_OF_A_CALL = 1000

interface Found {
  path: string
  text: string
  isPrimitive: boolean
}

/** Nearest first, in the user's names. A library's variable has those only for the objects that the user can reach. */
function fieldsIn({ kind, value, via, seen, ignored }: Input, walk: Walk, most: number): Found[] {
  const { masks } = walk
  // The parts of a request are small, and all of their names are the user's.
  const isRequest = kind === 'request'
  if (!via || via.inMock) return []
  if (!isObject(value)) {
    const { object, step } = (via.isForeign && typeof value !== 'symbol' && via.through?.at(-1)) || {}
    const steps = object && walk.userNames.of(object)
    return steps
      ? [{ path: formatPath([...steps, step!]), text: encodePrimitive(value, masks), isPrimitive: true }]
      : []
  }
  const found: Found[] = []
  const met = new Set([value])
  const start = via.isForeign ? undefined : via.steps
  const queue = [{ object: value, steps: start, inLibrary: via.inLibrary ?? false, ignored, depth: 1 }]
  for (const { object, inLibrary, ignored, depth, ...at } of queue) {
    const steps = at.steps ?? walk.userNames.of(object)
    if (findMethod(object, KEY_METHOD)) continue
    const shape = attempt(() => shapeOf(object, { inLibrary, ignored, way: () => [] }, walk))
    if (!shape || shape.values.length > MAX_FIELDS) continue
    const names = shape.names ?? (isRequest && Array.isArray(object) ? Object.keys(object) : [])
    for (const [i, name] of new Set(names).size === names.length ? names.entries() : []) {
      const [field, below] = [shape.values[i], ignored?.below.get(name)]
      if (found.length >= most) return found
      if (!(isRequest || isIdentifier(name)) || below?.all) continue
      if (typeof field === 'function' || typeof field === 'symbol') continue
      // A way back to what holds it would be blamed for every change in that.
      if (isObject(field) && met.size === met.add(field).size) continue
      const text = isObject(field) ? seen?.get(field) : encodePrimitive(field, masks)
      if (steps && typeof text === 'string') {
        found.push({ path: formatPath([...steps, name]), text, isPrimitive: !isObject(field) })
      }
      if (!isObject(field) || (Array.isArray(field) && !isRequest) || name.startsWith('#')) continue
      if (depth === MAX_DEPTH || met.size > most) continue
      queue.push({
        object: field,
        steps: steps && [...steps, name],
        inLibrary: shape.inLibrary ?? inLibrary,
        ignored: below,
        depth: depth + 1,
      })
    }
  }
  return found
}

function holderOf({ via }: Input): string | undefined {
  if (!via?.isForeign || via.inMock) return undefined
  let visit = via.from
  while (visit?.isForeign && visit.from) visit = visit.from
  return visit && titleOf(visit).replace(/\["\[\[.*$/, '')
}

/** A variable, or a field below one or below an argument. Not a whole argument, and not what only testmemo calls so. */
function isIgnorable({ kind, via }: Input, path: string): boolean {
  if (kind === 'request') return /^port$|^(query|headers|body)[.[](?!authorization)/.test(path)
  const isData = kind === 'captured' || kind === 'env' || kind === 'argument'
  return isData && !via?.inMock && !/^(args\[\d+\]$|this$|boundArgs\[|import\.meta|process\.)|\[\[/.test(path)
}

export function describeInputs(inputs: Input[], walk: Walk | undefined, { digest }: KeyContext): Described {
  const texts = new Map<string, Set<string>>()
  const parts: Described['parts'] = new Map()
  const add = (key: string, text: string) => getOrMake(texts, key, () => new Set()).add(text)
  let left = MAX_OF_A_CALL
  for (const input of inputs) {
    const key = `${input.kind}:${input.name}`
    if (texts.get(key)?.has(input.text)) continue
    add(key, input.text)
    const isOwnPrimitive =
      input.isPlain && !isObject(input.value) && !input.via?.isForeign && isIgnorable(input, input.name)
    const part = getOrMake(parts, key, () => ({
      fields: [],
      holder: holderOf(input),
      value: isOwnPrimitive ? input.text : undefined,
    }))
    // Two variables of one name would both be left out.
    if (texts.get(key)!.size > 1) part.value = undefined
    for (const { path, text, isPrimitive } of walk ? fieldsIn(input, walk, Math.min(left, MAX_OF_AN_INPUT)) : []) {
      const field = { path, key: `field:${digest(path).slice(0, 12)}` }
      part.fields.push({ ...field, value: isPrimitive && isIgnorable(input, path) ? text : undefined })
      add(field.key, text)
      left--
    }
  }
  for (const { fields } of parts.values()) {
    for (const field of fields) if (texts.get(field.key)!.size > 1) field.value = undefined
  }
  const digests = Object.fromEntries([...texts].map(([key, all]) => [key, digest([...all].join()).slice(0, 16)]))
  return { digests, parts }
}

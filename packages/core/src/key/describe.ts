import { types } from 'node:util'
import { isObject, ownValue } from '../base/reflect.ts'
import { formatPath, isIdentifier } from '../base/text.ts'
import type { InputDigests } from '../codec/entry.ts'
import { hasBuiltinPrototype } from '../codec/recognize.ts'
import type { KeyContext } from './context.ts'
import { encodePrimitive } from './data/encoder.ts'
import { ignoredAt } from './data/ignore.ts'
import type { Input } from './walk/walk.ts'

export interface Described {
  digests: InputDigests
  /** For each input, its fields' names and their keys in `digests`. A field's name may be data, so only its digest is stored. */
  fields: Map<string, [name: string, key: string][]>
}

const MAX_FIELDS = 32

/** The name and digest of each input, and of the first two levels of a small object's fields. */
export function describeInputs(inputs: Input[], { digest, root }: KeyContext): Described {
  const texts = new Map<string, Set<string>>()
  const fields: Described['fields'] = new Map()
  const add = (key: string, text: string) => texts.set(key, (texts.get(key) ?? new Set()).add(text))
  for (const input of inputs) {
    const key = `${input.kind}:${input.name}`
    add(key, input.text)
    if (fields.has(key) || !input.seen) continue
    const found: [string, string][] = []
    const visit = (object: unknown, steps: string[]) => {
      const isRecord = isObject(object) && !types.isProxy(object) && hasBuiltinPrototype(object, 'Object')
      const names = isRecord ? Object.keys(object) : []
      for (const name of names.length <= MAX_FIELDS ? names.filter(isIdentifier) : []) {
        const value = ownValue(object as object, name)
        const text = isObject(value)
          ? input.seen!.get(value)
          : typeof value !== 'symbol' && encodePrimitive(value, root)
        const path = formatPath([...steps, name])
        if (ignoredAt(input.ignored, [...steps.slice(1), name])?.all) continue
        if (typeof text === 'string') {
          found.push([path, `field:${digest(path).slice(0, 12)}`])
          add(found.at(-1)![1], text)
        }
        if (steps.length === 1) visit(value, [...steps, name])
      }
    }
    visit(input.value, [input.name])
    fields.set(key, found)
  }
  const digests = Object.fromEntries([...texts].map(([key, all]) => [key, digest([...all].join()).slice(0, 16)]))
  return { digests, fields }
}

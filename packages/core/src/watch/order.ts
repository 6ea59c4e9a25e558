// The order of the keys and members of a call's inputs, which its key leaves out.
import type { Hash } from 'node:crypto'
import { types } from 'node:util'
import { newHash } from '../base/digest.ts'
import { isObject } from '../base/reflect.ts'
import type { Input } from '../key/walk/walk.ts'

/** Each key's place in sorted order. The keys themselves are in the call's key, or were left out of it on purpose. */
function ranks(keys: string[]): string {
  if (keys.every((key, i) => i === 0 || keys[i - 1]! < key)) return ''
  const places = new Map(keys.toSorted().map((key, i) => [key, i]))
  return keys.map((key) => places.get(key)).join()
}

/** '' where every input is in sorted order. */
export function orderState(inputs: readonly Input[]): string {
  if (!inputs.some((input) => input.seen)) return ''
  let hash: Hash | undefined
  let text = ''
  let isSorted = true
  let last = { keys: [] as string[], ranks: '' }
  // A library's own objects are in whatever order its use has left them.
  for (const seen of new Set(inputs.flatMap((input) => (input.via?.isForeign ? [] : (input.seen ?? []))))) {
    const textOf = (member: unknown) => {
      const known = isObject(member) ? seen.get(member) : `${typeof member} ${String(member)}`
      return typeof known === 'string' ? known : String((known as { text?: string } | undefined)?.text)
    }
    for (const object of seen.keys()) {
      if (types.isProxy(object) || Array.isArray(object) || ArrayBuffer.isView(object)) continue
      const isCollection = types.isMap(object) || types.isSet(object)
      if (!isCollection && Object.getPrototypeOf(Object.getPrototypeOf(object) ?? Object.prototype)) continue
      const keys = isCollection ? [...object.keys()].map(textOf) : Object.keys(object)
      if (keys.length !== last.keys.length || keys.some((key, i) => key !== last.keys[i])) {
        last = { keys, ranks: ranks(keys) }
      }
      isSorted &&= last.ranks === ''
      text += `${last.ranks};`
      if (text.length < 1 << 16) continue
      hash = (hash ?? newHash()).update(text)
      text = ''
    }
  }
  return isSorted ? '' : (hash ?? newHash()).update(text).digest('hex').slice(0, 16)
}

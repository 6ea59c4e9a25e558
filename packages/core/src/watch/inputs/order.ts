// The order of the keys and members of a call's inputs, which its key leaves out.
import type { Hash } from 'node:crypto'
import { types } from 'node:util'
import { newHash } from '../../base/digest.ts'
import { isObject } from '../../base/reflect.ts'
import type { Input } from '../../key/walk/walk.ts'
import type { Surroundings } from '../surroundings.ts'
import { comparing } from './input.ts'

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

/** Built-ins that never look into an object. */
const BLIND =
  /^(Math\.\w+|Number(\.\w+)?|String|Boolean|BigInt|Symbol|\w*Error|Date(\.\w+)?|Promise(\.(resolve|reject))?|Array\.isArray|parse(Int|Float)|isNaN|(en|de)codeURI\w*|native \w+|String\.prototype\.\w+|Map\.prototype\.(get|has))$/

const reachesOthers = ({ kind, text }: Input) =>
  kind === 'library' || (kind === 'code' && !/^[\da-f]{64}$/.test(text) && !BLIND.test(text))

const maySeeOrder = (surroundings: Surroundings) =>
  surroundings.isNamed || surroundings.walk.inputs.some(reachesOthers) || surroundings.traits.has('goes through')

export const order = comparing({
  kinds: ['order'],
  note(watcher) {
    // The function may change its arguments.
    watcher.takeStateNow('order')
    return { conclude: () => maySeeOrder(watcher.surroundings) && watcher.used('order') }
  },
  stateOf: (_, { walk }) => orderState(walk.inputs),
  name: "the order of an input's keys or members changed",
})

// A library's closure often holds an object that the user has a name for too: axios's `thisArg.defaults` is
// `http.defaults`. Explanations and `ignore` go by the user's name, wherever in the library the object is met.
import { types } from 'node:util'
import { getOrMake } from '../../base/maps.ts'
import { isObject, ownValue } from '../../base/reflect.ts'
import { isIdentifier } from '../../base/text.ts'
import { type Ignored, ignoredAt } from '../data/ignore.ts'

const MAX_DEPTH = 4
const MAX_NAMED = 2000
const MAX_FIELDS = 100

export class UserNames {
  readonly #roots = new Map<object, string[]>()
  readonly #ignored: Ignored | undefined
  readonly #ignoredFields = new Map<object, Set<string>>()
  #names: Map<object, string[]> | undefined

  constructor(ignored: Ignored | undefined) {
    this.#ignored = ignored
  }

  /** The project's code reaches `object` by `steps`. */
  add(object: object, steps: string[]): void {
    if (!this.#roots.has(object)) this.#roots.set(object, steps)
    const ignored = ignoredAt(this.#ignored, steps)
    if (ignored) this.#resolve(object, ignored)
  }

  /** The properties of `object` that `ignore` names. */
  ignoredIn(object: object): Set<string> | undefined {
    return this.#ignoredFields.get(object)
  }

  /** The shortest of the user's names for `object`. Only a miss asks. */
  of(object: object): string[] | undefined {
    if (this.#names) return this.#names.get(object)
    const queue = [...this.#roots].map(([root, steps]) => ({ at: root, steps, depth: 0 }))
    const names = new Map(this.#roots)
    for (const { at, steps, depth } of queue) {
      const isRecord = !types.isProxy(at) && !Array.isArray(at) && !ArrayBuffer.isView(at)
      const keys = isRecord && depth < MAX_DEPTH && names.size < MAX_NAMED ? Object.keys(at) : []
      for (const key of keys.length <= MAX_FIELDS ? keys.filter(isIdentifier) : []) {
        const value = ownValue(at, key)
        if (!isObject(value) || names.has(value)) continue
        names.set(value, [...steps, key])
        queue.push({ at: value, steps: [...steps, key], depth: depth + 1 })
      }
    }
    this.#names = names
    return names.get(object)
  }

  #resolve(object: object, { below }: Ignored): void {
    for (const [name, ignored] of below) {
      const value = ownValue(object, name)
      if (ignored.all) getOrMake(this.#ignoredFields, object, () => new Set()).add(name)
      else if (isObject(value)) this.#resolve(value, ignored)
    }
  }
}

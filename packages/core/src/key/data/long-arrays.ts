// A long array of primitives, such as a list of names, keeps its text from call to call, and is only compared.
import { inspect } from 'node:util'
import { isObject } from '../../base/reflect.ts'
import type { Masks } from './masks.ts'

export const LONG = 48

const known = new WeakMap<unknown[], { items: unknown[]; root: string; text: string }>()

const ONLY_LENGTH = /^\[\s*\.\.\. \d+ more items,\s*\[length\]: \d+\s*\]$/
const PROPERTIES_ALONE = {
  showHidden: true,
  maxArrayLength: 0,
  depth: 0,
  customInspect: false,
  colors: false,
  numericSeparator: false,
}

/** Whether it has no holes and no other properties. Listing its keys would make a string of every index. */
export const isPlainLongArray = (array: unknown[]) =>
  array.length >= LONG &&
  !Array.prototype.includes.call(array, undefined) &&
  ONLY_LENGTH.test(inspect(array, PROPERTIES_ALONE))

export function textOfItems(array: readonly unknown[], { root, redacted }: Masks): string | undefined {
  const kept = known.get(array as unknown[])
  if (kept?.root !== root || redacted.length > 0 || kept.items.length !== array.length) return undefined
  for (let i = 0; i < array.length; i++) if (!Object.is(array[i], kept.items[i])) return undefined
  return kept.text
}

export function keepTextOfItems(array: readonly unknown[], { root, redacted }: Masks, text: string): void {
  const isPrimitive = (item: unknown) => !isObject(item) && typeof item !== 'symbol'
  if (redacted.length === 0 && Array.prototype.every.call(array, isPrimitive)) {
    known.set(array as unknown[], { items: Array.prototype.slice.call(array), root, text })
  }
}

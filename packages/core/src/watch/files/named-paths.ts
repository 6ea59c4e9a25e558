// The text in a call's inputs and result, some of which names paths.
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { types } from 'node:util'
import { attempt } from '../../base/attempt.ts'
import { isObject, ownValue } from '../../base/reflect.ts'
import { tagOf } from '../../codec/recognize.ts'

const MAX_LENGTH = 1024
const MAX_OBJECTS = 100_000

/** The short strings in some values, at any depth. */
export function textsIn(values: unknown[]): Set<string> {
  const texts = new Set<string>()
  const objects = new Set<object>()
  const add = (value: unknown) => {
    if (typeof value === 'string' && value !== '' && value.length <= MAX_LENGTH) texts.add(value)
    else if (typeof value === 'object' && isObject(value) && objects.size < MAX_OBJECTS) objects.add(value)
  }
  values.forEach(add)
  for (const object of objects) {
    if (types.isProxy(object) || ArrayBuffer.isView(object)) continue
    if (types.isMap(object) || types.isSet(object)) for (const entry of object.entries()) entry.forEach(add)
    else if (attempt(() => tagOf(object)) === 'URL') add((object as URL).href)
    else for (const key of Object.keys(object)) add(ownValue(object, key))
  }
  return texts
}

export function pathsIn(texts: Set<string>): Set<string> {
  const toPath = (text: string) =>
    text.startsWith('file:') ? attempt(() => fileURLToPath(text)) : text.includes('\0') ? undefined : path.resolve(text)
  return new Set([...texts].flatMap((text) => toPath(text) ?? []))
}

// Whether an instance's own fields are all of it, so that a copy of them on its prototype is the same thing.
import { types } from 'node:util'
import { type AnyFunction, textOf } from '../base/reflect.ts'
import { ERROR_CLASSES } from '../codec/format.ts'
import { needsCodec } from '../codec/recognize.ts'
import type { ClassInfo } from '../key/runtime/classes.ts'
import type { FunctionReader } from '../key/runtime/function-info.ts'
import { type WeakCollection, weakCollectionsNear } from '../key/runtime/weak-collections.ts'

/** A private method leaves its mark on each instance too, however it is compiled. */
const PRIVATE = /\.#[\w$]|^\s*#[\w$]|private_?(field|method|add)|_(instances|brand)\.add\(this\b/im

/** Returns a test for the instances of one class. */
export function ordinaryAmong(
  Class: AnyFunction,
  info: ClassInfo,
  reader: FunctionReader,
): (instance: object) => boolean {
  const classes = [...new Set([Class, ...info.projectClasses, ...info.libraryClasses])]
  const isOnPlainBase = info.platform.every((name) => name === 'Array' || ERROR_CLASSES.includes(name))
  if (!isOnPlainBase || info.isEmitter || info.hasPrivateFields) return () => false
  if (classes.some((each) => PRIVATE.test(textOf(each)))) return () => false
  const collections: WeakCollection[] = classes.flatMap((each) => weakCollectionsNear(each, () => reader.scopes(each)))
  return (instance) => {
    if (types.isProxy(instance) || needsCodec(instance) || collections.some((each) => each.has(instance))) return false
    const fields = Object.entries(Object.getOwnPropertyDescriptors(instance))
    // A library's object with no fields has its state somewhere.
    if (fields.length === 0) return classes.every((each) => reader.info(each).origin.kind === 'project')
    // From Node 22, an error's stack is an accessor.
    return fields.every(([name, field]) => 'value' in field || (name === 'stack' && types.isNativeError(instance)))
  }
}

// Decides what each kind of object counts by.

import { types } from 'node:util'
import { bareName, fieldsOf, isGetter } from '../../base/fields.ts'
import { proxyParts } from '../../base/inspector.ts'
import { type Field, findMethod, isObject, KEY_METHOD, unhooked } from '../../base/reflect.ts'
import { withArticle } from '../../base/text.ts'
import { builtinName, isError, tagOf } from '../../codec/recognize.ts'
import { rulesFor, summaryOf } from '../../libraries/index.ts'
import { encodeText, type Position, type Shape } from '../data/encoder.ts'
import { layoutOf } from '../data/layouts.ts'
import { isPlainLongArray } from '../data/long-arrays.ts'
import type { ClassInfo } from '../runtime/classes.ts'
import { environmentVariables, surroundingName } from '../runtime/globals.ts'
import { isDom } from '../runtime/origin.ts'
import { callbacksOn, isPassedOver } from './changes.ts'
import { contentOf, UNREADABLE } from './content.ts'
import { isOutput, isPipe, stateOfEmitter } from './emitters.ts'
import { isHandle, targetOf } from './handles.ts'
import { addHiddenState, stateOfInstance } from './instances.ts'
import { addWeakCollections } from './library-functions.ts'
import { holdsValue, promiseContent } from './promises.ts'
import type { Walk } from './walk.ts'

/** Thrown with what the object is; the graph adds how it was reached. */
export class Unreadable extends Error {}

/** A shape in a value's place. */
class Parts {
  readonly shape: Shape

  constructor(shape: Shape) {
    this.shape = shape
  }
}

export function shapeOf(object: object, position: Position, walk: Walk): Shape {
  const counted = walk.bookkeeping.tables.has(object) ? (types.isMap(object) ? new Map() : {}) : unhooked(object)
  const own = ownShape(counted, position, walk)
  const ignored = position.inLibrary || own.inLibrary ? walk.userNames.ignoredIn(object) : undefined
  const shape = ignored
    ? { ...own, values: own.values.map((value, i) => (ignored.has(own.names?.[i] ?? '') ? undefined : value)) }
    : own
  const beside = walk.weakState.of(object)
  if (beside.length === 0) return shape
  const held = new Parts({ tag: 'Beside', values: beside, inLibrary: true })
  if (!shape.names || shape.unordered) return { tag: 'With', values: [new Parts(shape), held] }
  return { ...shape, tag: `With${shape.tag}`, names: [...shape.names, '[[Beside]]'], values: [...shape.values, held] }
}

function ownShape(object: object, position: Position, walk: Walk): Shape {
  if (types.isProxy(object)) return proxyShape(object, walk)
  const prototype = Object.getPrototypeOf(object)
  const isOurs = prototype === Object.prototype || prototype === Array.prototype
  if (!isOurs && types.isProxy(prototype)) {
    return record('Object', [['[[Prototype]]', prototype], ...fieldsOf(object)], position)
  }
  const builtin = prototype === null ? 'Object' : builtinName(prototype)
  const quick =
    builtin === 'Object' ? plainShape(object, position, walk) : builtin === 'Array' ? arrayShape(object) : undefined
  if (quick) return quick
  if (prototype === Parts.prototype) return (object as Parts).shape

  const surrounding = surroundingName(object, walk.context.globals)
  if (surrounding === 'globalThis' && !position.inLibrary) throw new Unreadable('the whole global object')
  if (surrounding) return { tag: `The${encodeText(surrounding)}`, values: [] }
  if (walk.isEnv(object)) return record('Env', environmentVariables(object), position)

  const info = walk.infoOf(object)
  const keyMethod = findMethod(object, KEY_METHOD)
  if (keyMethod) return record('Keyed', [...classOf(object, info), ['key', keyMethod.call(object)]], position, false)
  const summary = info?.origin.kind === 'library' ? summaryOf(object, walk.globals) : undefined
  if (summary) return record('Summary', [...classOf(object, info), ...summary], position, true)
  if (!info) return record('Object', withoutOmitted(fieldsOf(object), object, walk), position)
  walk.prototypes.add(prototype)
  return instanceShape(object, info, position, walk)
}

function proxyShape(proxy: object, walk: Walk): Shape {
  if (walk.isEnv(proxy)) return { tag: 'Env', values: [Object.fromEntries(environmentVariables(proxy))] }
  const [target, handler] = proxyParts(proxy)
  if (isObject(target) && findMethod(target, KEY_METHOD)) return { tag: 'Proxy', values: [target] }
  return { tag: 'Proxy', values: [target, handler], names: ['[[Target]]', '[[Handler]]'] }
}

/** The common case, made quick: an object of ordinary properties. */
function plainShape(object: object, position: Position, walk: Walk): Shape | undefined {
  if (position.ignored || walk.bookkeeping.omitted.has(object)) return undefined
  // A module's namespace has a symbol too.
  if (walk.isEnv(object) || Object.getOwnPropertySymbols(object).length > 0) return undefined
  const { sorted, tag } = layoutOf('Object', Object.getOwnPropertyNames(object))
  const values = []
  for (const key of sorted) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key)!
    if (!('value' in descriptor)) return undefined
    values.push(descriptor.value)
  }
  return { tag, values, names: sorted }
}

function arrayShape(array: object): Shape | undefined {
  if (!Array.isArray(array)) return undefined
  if (isPlainLongArray(array)) return { tag: 'Array', values: array }
  const keys = Reflect.ownKeys(array)
  const isPlain = keys.length === array.length + 1 && keys[array.length] === 'length'
  return isPlain ? { tag: 'Array', values: array } : undefined
}

function record(type: string, fields: Field[], { ignored }: Position, inLibrary?: boolean): Shape {
  const kept = ignored ? fields.filter(([name]) => !ignored.below.get(name)?.all) : fields
  const names = kept.map((field) => field[0])
  const { order, sorted, tag } = layoutOf(type, names)
  const values: unknown[] = []
  let getters = ''
  for (const at of order) {
    const value = kept[at]![1]
    if (!isGetter(value)) values.push(value)
    else getters += `${getters && ','}${values.push(value.get) - 1}`
  }
  return { tag: tag + getters, names: sorted, values, inLibrary }
}

function withoutOmitted(fields: Field[], object: object, walk: Walk): Field[] {
  const omitted = walk.bookkeeping.omitted.get(object)
  return omitted ? fields.filter(([name]) => !omitted.has(name)) : fields
}

function classOf(object: object, info: ClassInfo | undefined): Field[] {
  if (!info) return []
  if (!info.isDirect && !isHandle(object, info)) return [['[[Prototype]]', Object.getPrototypeOf(object)]]
  const isPlatform = info.origin.kind === 'native' || info.origin.kind === 'node' || isDom(info.origin)
  return [['[[Class]]', isPlatform ? info.platform[0] : info.Class]]
}

function instanceShape(object: object, info: ClassInfo, position: Position, walk: Walk): Shape {
  const { origin } = info
  const fields = classOf(object, info)
  const inLibrary = origin.kind === 'library' ? true : origin.kind === 'project' && info.Class ? false : undefined
  if (walk.seeksChanges && isPassedOver(object, info, walk)) {
    return record('Client', callbacksOn(object, walk), position, false)
  }
  if (isOutput(object, walk) && walk.narrow()) return record('Output', [], position)

  const content = types.isPromise(object) ? promiseContent(object, position, walk) : contentOf(object, info.platform)
  if (content === undefined && types.isPromise(object)) return record('Opaque', fields, position)
  if (content === UNREADABLE) return unreadableShape(object, info, position, walk)
  if (types.isWeakMap(object) || types.isWeakSet(object)) walk.noteWeakCollection(object, position)
  if (content) {
    const extra = fieldsBesideContent(object, info)
    const [, className] = fields[0]!
    if (extra.length === 0 && typeof className === 'string') return { ...content, tag: `Of${encodeText(className)}` }
    const parts = new Parts({ ...content, tag: 'Content' })
    return record('Of', [...fields, ...extra, ['[[Content]]', parts]], position, inLibrary)
  }

  for (const Class of info.libraryClasses) addWeakCollections(Class, walk)
  if (isHandle(object, info)) return handleShape(object, info, position, walk)

  // What is left of the platform's objects with a native or DOM class keeps its state where nothing can read it.
  const isOpaque = origin.kind === 'native' ? !Array.isArray(object) && !isError(object) : isDom(origin)
  if (isOpaque || String(findTag(object)).endsWith('Iterator')) return unreadableShape(object, info, position, walk)
  let own = info.projectClasses.length > 0 ? stateOfInstance(object, info, walk).all : fieldsOf(object, info)
  if (isError(object)) own = own.filter(([name]) => name !== 'stack')
  if (origin.kind === 'library') own = own.filter(([name, value]) => !isWorkingState(origin.name, name, value))
  if (own.length === 0 && origin.kind === 'library' && !position.inLibrary) addHiddenState(object, info, walk)
  return record('Instance', [...fields, ...withoutOmitted(own, object, walk)], position, inLibrary)
}

function handleShape(handle: object, info: ClassInfo, position: Position, walk: Walk): Shape {
  const target = targetOf(handle, info, walk)
  // A source that points nowhere, such as Readable.from(), is nothing but content that we may not consume.
  if (target.length === 0 && info.origin.kind === 'node') {
    if (/^(Readable|FileHandle)$/.test(info.platform[0]!)) return unreadableShape(handle, info, position, walk)
    if (isPipe(handle, info, position)) walk.noteOpaque(withArticle(info.platform[0]!))
  }
  const own = info.projectClasses.length > 0 ? stateOfInstance(handle, info, walk).settled : []
  const state = new Map([...own, ...target, ...stateOfEmitter(handle, info, target, walk)])
  const repeated = target.filter(([name], i) => target.findLastIndex(([other]) => other === name) !== i)
  return record('Handle', [...classOf(handle, info), ...repeated, ...state], position, true)
}

function unreadableShape(object: object, info: ClassInfo, position: Position, walk: Walk): Shape {
  if (walk.seeksChanges) return record('Opaque', [], position)
  const what = withArticle(info.platform[0] || tagOf(object))
  if (!position.inLibrary) throw new Unreadable(what)
  // A library's native handles are its own business. Anything else may be content that it was given.
  const isAddons = info.origin.kind === 'native' && findTag(object) === undefined
  if (walk.current.inMock || !(isAddons || isDom(info.origin))) walk.noteOpaque(what)
  return record('Opaque', [...classOf(object, info), ...(isAddons ? fieldsOf(object) : [])], position)
}

/** Whether a field of a library's instance changes with use while the instance still means the same. */
function isWorkingState(packageName: string, field: string, value: unknown): boolean {
  // A field that waits for a promise holds nothing before and a promise after.
  return (
    value === undefined ||
    (types.isPromise(value) && !holdsValue(value)) ||
    (rulesFor(packageName)?.workingFields?.test(bareName(field)) ?? false)
  )
}

function fieldsBesideContent(object: object, info: ClassInfo): Field[] {
  const { origin } = info
  if (ArrayBuffer.isView(object) || types.isStringObject(object)) return []
  // The platform's own fields repeat the content, in a form that differs between versions.
  if (origin.kind === 'node' || isDom(origin)) return []
  return fieldsOf(object, info).filter(([name]) => !name.startsWith('@@'))
}

function findTag(object: object): unknown {
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(object), Symbol.toStringTag)?.value
}

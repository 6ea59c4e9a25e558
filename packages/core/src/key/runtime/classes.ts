// What an object's prototype says about how to read it.
import { EventEmitter } from 'node:events'
import { types } from 'node:util'
import type { HiddenFields } from '../../base/fields.ts'
import { variablesIn } from '../../base/inspector.ts'
import { getOrMake } from '../../base/maps.ts'
import { type AnyFunction, findMethod, isRealFunction, nameOf, ownValue } from '../../base/reflect.ts'
import { builtinName, hidesState } from '../../codec/recognize.ts'
import type { FunctionReader } from './function-info.ts'
import { isMock } from './mocks.ts'
import { isEnvironment, type Origin, PROJECT } from './origin.ts'

export interface ClassInfo extends HiddenFields {
  /** The nearest class in the chain. */
  Class: AnyFunction | undefined
  /** False where the prototype is an ordinary object, as after `Object.create(defaults)`. */
  isDirect: boolean
  origin: Origin
  /** The project's classes in the chain. */
  projectClasses: AnyFunction[]
  /** The classes in the chain that JavaScript, Node or the DOM provide, nearest first, without Object. */
  platform: string[]
  /** The libraries' classes in the chain. */
  libraryClasses: AnyFunction[]
  /** Their packages, or the one that made a prototype with no class. */
  packages: string[]
  isEmitter: boolean
}

const infos = new WeakMap<object, ClassInfo>()

/** WeakMaps that are read as fields, and need not be read again as captured values. */
export const fieldMaps = new WeakSet<object>()

function classAt(prototype: object): AnyFunction | undefined {
  const Class = ownValue(prototype, 'constructor')
  return typeof Class === 'function' && ownValue(Class, 'prototype') === prototype ? (Class as AnyFunction) : undefined
}

export function classInfo(prototype: object, reader: FunctionReader): ClassInfo {
  return getOrMake(infos, prototype, () => {
    const info: ClassInfo = {
      Class: undefined,
      isDirect: classAt(prototype) !== undefined,
      origin: PROJECT,
      projectClasses: [],
      platform: [],
      libraryClasses: [],
      packages: [],
      isEmitter: false,
      hasPrivateFields: false,
      compiledFields: [],
    }
    for (let at = prototype; at && !types.isProxy(at); at = Object.getPrototypeOf(at)) {
      const Class = classAt(at)
      if (Class && builtinName(at) !== 'Object') addClass(info, Class, builtinName(at), reader)
      info.isEmitter ||= at === EventEmitter.prototype
    }
    // Libraries bring emitters of their own, and they and Node itself copy EventEmitter's methods.
    const hasEvents = findMethod(prototype, 'emit') !== undefined && findMethod(prototype, 'on') !== undefined
    info.isEmitter ||= hasEvents
      ? info.origin.kind !== 'project'
      : info.origin.kind === 'library' && info.platform.includes('EventTarget')
    if (info.isEmitter && info.packages.length === 0) info.packages.push(...packagesOfMethods(prototype, reader))
    return info
  })
}

function packagesOfMethods(prototype: object, reader: FunctionReader): string[] {
  const methods = methodsFrom(prototype, (at) => !classAt(at))
  reader.learnAll(methods)
  const origins = methods.map((method) => reader.info(method).origin)
  return [
    ...new Set(origins.flatMap((origin) => (origin.kind === 'library' && !isEnvironment(origin) ? origin.name : []))),
  ]
}

/** The constructors, methods and accessors of a chain of prototypes, as far up as `isWanted` holds. */
export function methodsFrom(prototype: object | null, isWanted = (at: object) => !builtinName(at)): AnyFunction[] {
  if (!prototype || types.isProxy(prototype) || !isWanted(prototype)) return []
  const members = Reflect.ownKeys(prototype).flatMap((key) =>
    Object.values(Object.getOwnPropertyDescriptor(prototype, key)!),
  )
  const own = members.filter((each) => isRealFunction(each) && !isMock(each))
  return [...own, ...methodsFrom(Object.getPrototypeOf(prototype), isWanted)]
}

function addClass(info: ClassInfo, Class: AnyFunction, builtin: string, reader: FunctionReader): void {
  const origin: Origin = builtin ? { kind: 'native' } : isMock(Class) ? PROJECT : reader.info(Class).origin
  if (!info.Class) Object.assign(info, { Class, origin })
  if (origin.kind === 'native' || origin.kind === 'node' || isEnvironment(origin)) {
    info.platform.push(builtin || nameOf(Class).replace(/^_/, ''))
  }
  if (origin.kind === 'native' || isMock(Class)) return
  if (origin.kind === 'project') info.projectClasses.push(Class)
  if (origin.kind === 'library' && !isEnvironment(origin)) {
    info.libraryClasses.push(Class)
    info.packages.push(origin.name)
  }
  if (!hidesState(Reflect.get(Class, 'prototype'))) return
  const { text } = reader.info(Class)
  info.hasPrivateFields ||= /\.#[\w$]|^\s*#[\w$]/m.test(text)
  for (const scope of reader.scopes(Class).filter((each) => each.description !== 'Global')) {
    for (const [name, value] of variablesIn(scope)) {
      if (!types.isWeakMap(value)) continue
      const quoted = name.replaceAll('$', '\\$')
      const isField = new RegExp(`(?<![\\w$])${quoted}\\.set\\(this\\b|\\(this, ?${quoted}[,)]`)
      if (!isField.test(text)) continue
      const field = name.replace(`_${nameOf(Class)}_`, '').replace(/^_/, '')
      info.compiledFields.push([`#${field}`, value as WeakMap<object, unknown>])
      fieldMaps.add(value)
    }
  }
}

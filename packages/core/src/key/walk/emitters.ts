// An emitter may be a connection, whose state is noise, or a form, an app or a client, whose state is what it is.
// Only a package's own rules can say that an address is all there is to one of its emitters.

import { types } from 'node:util'
import { attempt } from '../../base/attempt.ts'
import { bareName, fieldsOf } from '../../base/fields.ts'
import { type Field, isObject, nameOf, ownValue } from '../../base/reflect.ts'
import { rulesAmong } from '../../libraries/index.ts'
import type { Position } from '../data/encoder.ts'
import { type ClassInfo, methodsFrom } from '../runtime/classes.ts'
import { isHandle } from './handles.ts'
import type { Walk } from './walk.ts'

const ADDRESS =
  /^(host(name)?|port|database|url|uri|href|base_?ur[li]|connection_?string|endpoint|data_?dir|file(name)?|socket_?path|spawnargs)$/i
/** What Node's emitter keeps on every instance, beside the listeners. */
const MACHINERY = /^(_eventsCount|_maxListeners|domain|@@(kCapture|shapeMode|kEvents|kIsEventTarget|events\..*))$/
/** What Node's streams and sockets keep. */
const TRAFFIC = /^(_events|_readableState|_writableState|@@k[A-Z].*)$/

function isKnownHandle({ packages, libraryClasses: [Class] }: ClassInfo): boolean {
  const covers = (classes: true | RegExp | undefined) => classes === true || (Class && classes?.test(nameOf(Class)))
  return rulesAmong(packages).some(({ countsByAddress }) => covers(countsByAddress))
}

function hasAddress(fields: Field[], walk: Walk): boolean {
  return fields.some(([name, value]) => {
    if (!isObject(value)) return ADDRESS.test(bareName(name)) && Boolean(value)
    const info = walk.infoOf(value)
    if (!info) return !types.isProxy(value) && hasAddress(Object.entries(value), walk)
    return ADDRESS.test(bareName(name)) || isHandle(value, info)
  })
}

/** The fields that the class's methods change, or add to, of their own accord. */
function movingFields(emitter: object, info: ClassInfo, walk: Walk): Set<string> {
  const classes = new Set(info.libraryClasses)
  const isInClass = (text: string) => [...classes].some((Class) => walk.reader.info(Class).text.includes(text))
  const code = methodsFrom(Object.getPrototypeOf(emitter)).filter((fn) => {
    const { origin, text } = walk.reader.info(fn)
    return origin.kind === 'library' && (classes.has(fn) ? text.startsWith('class') : !isInClass(text))
  })
  const facts = code.flatMap((fn) => attempt(() => walk.reader.facts(fn)) ?? [])
  return new Set(facts.flatMap(({ reassigned }) => reassigned))
}

/** What counts of an emitter beside `target`, or in place of a field of it. */
export function stateOfEmitter(emitter: object, info: ClassInfo, target: Field[], walk: Walk): Field[] {
  const isBare = info.platform.length === 1 && info.origin.kind === 'node' && info.platform[0] === 'EventEmitter'
  if (isKnownHandle(info) || (info.packages.length === 0 && !isBare)) return []
  const isWorking = (name: string) =>
    rulesAmong(info.packages).some(({ workingFields }) => workingFields?.test(bareName(name)))
  const fields = fieldsOf(emitter, info).filter(
    ([name, value]) => value !== undefined && !MACHINERY.test(name) && !isWorking(name),
  )
  if (hasAddress(target, walk)) {
    const [taken, moving] = [new Set(target.map(([name]) => name)), movingFields(emitter, info, walk)]
    // What a method sets may well be an address, or credentials. A count or a flag is not.
    const isNoise = ([name, value]: Field) => TRAFFIC.test(name) || (moving.has(name) && typeof value !== 'string')
    return fields.filter((field) => !taken.has(field[0]) && !isNoise(field))
  }
  const events = ownValue(emitter, '_events')
  const hasListeners = isObject(events) && Reflect.ownKeys(events).some((name) => ownValue(events, name) !== undefined)
  return fields.filter(([name]) => name !== '_events' || hasListeners)
}

/** A stream that passes on what it is given. */
export function isPipe(stream: object, { platform }: ClassInfo, { inLibrary }: Position): boolean {
  return (
    platform.includes('Duplex') &&
    !platform.includes('Socket') &&
    (!inLibrary || Reflect.get(stream, 'readableLength') > 0)
  )
}

/** A stream that ends at the terminal or in a file, by itself or through formatters. No result depends on its state. */
export function isOutput(stream: object, walk: Walk, depth = 0): boolean {
  const info = walk.infoOf(stream)
  if (!info?.isEmitter || info.projectClasses.length > 0 || depth > 8) return false
  if (rulesAmong(info.packages).some((rules) => rules.isOutput)) return true
  if (depth > 0 && (ownValue(stream, '_isStdio') || stream === process.stdout || stream === process.stderr)) return true
  if (depth > 0 && info.platform[0] === 'WriteStream') return true
  const pipes = info.origin.kind === 'node' && Object(ownValue(stream, '_readableState')).pipes
  return (
    info.platform.includes('Duplex') &&
    pipes?.length > 0 &&
    pipes.every((next: object) => isOutput(next, walk, depth + 1))
  )
}

// A live handle counts by where it points, never by its changing state.

import { types } from 'node:util'
import { attempt } from '../../base/attempt.ts'
import { bareName, fieldsOf, isGetter } from '../../base/fields.ts'
import { type AnyFunction, type Field, findMethod, isObject } from '../../base/reflect.ts'
import { fs } from '../../base/system.ts'
import { rulesAmong } from '../../libraries/index.ts'
import type { ClassInfo } from '../runtime/classes.ts'
import { isDouble } from '../runtime/mocks.ts'
import type { Walk } from './walk.ts'

const TARGET =
  /^(host(name)?|port|protocol|database|db|db_?name|selectedDB|user(name)?|url|uri|href|base_?ur[li]|connection_?string|endpoint|region|bucket|name|namespace|topic|queue|table|collection_?name|data_?dir|schema|search_?path|key_?prefix|path|file(name)?|socket_?path|spawnargs|start|end)$/i
const SETTINGS =
  /^(options|opts|config|settings|defaults|(connection|engine|client)(Parameters|Config|Options|Settings))$/
/** Settings that cannot change an answer, or that differ between machines for the same target. */
const NOT_TARGET =
  /password|^pass$|passphrase|timeout|^(max|min)(Uses|LifetimeSeconds|PoolSize)?$|keep_?alive|allowExitOnIdle|metadata|logger|^log$|^debug$/i
/** Fields through which a wrapper reaches the handle that it wraps. */
const DELEGATE = /^(client|pool|self|parent|db|database|connection|conn|s)$/

/** An emitter that describes work still to be done, such as a query builder or a cursor, counts by all its fields. */
export function isHandle(object: object, info: ClassInfo | undefined): boolean {
  if (!info?.isEmitter || findMethod(object, 'then')) return false
  return info.platform.includes('Stream') || !findMethod(object, Symbol.asyncIterator)
}

/** A password does not say where a URL points. */
function withoutPassword(value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/^([a-z][\w+.-]*:\/\/[^:/@]*):[^/]*@/i, '$1@') : value
}

export function targetOf(handle: object, info: ClassInfo, walk: Walk): Field[] {
  const fields = inheritedFields(handle, walk)
  const target: Field[] = []
  const isReplacement = (value: unknown) => isDouble(value) || walk.isProjectFunction(value)
  for (const [name, value] of fields) {
    if (value === undefined || value === null) continue
    const isAddress = !isObject(value) || Array.isArray(value) || walk.infoOf(value)?.platform[0] === 'URL'
    if (TARGET.test(bareName(name)) && isAddress) target.push([name, withoutPassword(value)])
    else if (SETTINGS.test(bareName(name))) target.push([name, settingsOf(value, walk, 5)])
    else if (isReplacement(value)) target.push([name, value])
  }
  target.push(...addressOf(handle, info, walk))
  for (const rules of rulesAmong(info.packages)) {
    const isSubclass = info.origin.kind !== 'library' || !rules.packages.test(info.origin.name)
    target.push(...(rules.target?.({ fields, env: walk.globals.process.env, isSubclass }) ?? []))
  }
  if (target.some(([, value]) => typeof value !== 'function')) return target
  const leadsOn = (value: unknown) => isObject(value) && value !== handle && isHandle(value, walk.infoOf(value))
  return [...target, ...fields.filter(([name, value]) => DELEGATE.test(bareName(name)) && leadsOn(value))]
}

/** Some clients are an object made on top of another instance. */
function inheritedFields(handle: object, walk: Walk): Field[] {
  const info = walk.infoOf(handle)
  const own = fieldsOf(handle, info)
  const prototype = Object.getPrototypeOf(handle)
  return info && !info.isDirect && !types.isProxy(prototype) ? [...own, ...inheritedFields(prototype, walk)] : own
}

function settingsOf(value: unknown, walk: Walk, depth: number): unknown {
  if (typeof value === 'function') return walk.isProjectFunction(value) ? value : undefined
  if (!isObject(value)) return withoutPassword(value)
  if (depth === 0 || isGetter(value) || types.isPromise(value) || types.isProxy(value)) return undefined
  if (Array.isArray(value)) return value.map((item) => settingsOf(item, walk, depth - 1))
  const info = walk.infoOf(value)
  if (info && (info.platform.length > 0 || isHandle(value, info))) return value
  const kept = fieldsOf(value, info).filter(([name]) => !NOT_TARGET.test(name))
  const copies = kept.map(([name, field]) => [name, settingsOf(field, walk, depth - 1)])
  return Object.fromEntries(copies.filter(([, copy]) => copy !== undefined))
}

const hostAndPort = (host: unknown, port: number): Field[] => Object.entries({ host, port })

function addressOf(handle: object, { platform }: ClassInfo, walk: Walk): Field[] {
  if (platform.includes('Server')) {
    const server = handle as import('node:net').Server
    const address = attempt(() => server.address())
    // Until it listens, a server is only the code that would answer.
    if (!address) return [['handlers', server.listeners('request')]]
    // The code that answers is in this process.
    const handlers = ['request', 'upgrade', 'connection', 'secureConnection', 'stream']
      .flatMap((event) => server.listeners(event))
      .filter((listener) => types.isProxy(listener) || walk.reader.info(listener as AnyFunction).origin.kind !== 'node')
    const where: Field[] =
      typeof address === 'string' ? [['path', address]] : hostAndPort(address.address, address.port)
    return handlers.length > 0 ? [...where, ['handlers', handlers]] : where
  }
  if (platform.includes('FileHandle')) {
    const file = attempt(() => fs.readlinkSync(`/proc/self/fd/${Reflect.get(handle, 'fd')}`))
    return file ? [['path', file]] : []
  }
  if (!platform.includes('Socket')) return []
  const { remoteAddress, remotePort } = handle as import('node:net').Socket
  return remotePort ? hostAndPort(remoteAddress, remotePort) : []
}

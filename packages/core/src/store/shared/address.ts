import { createRequire } from 'node:module'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { sha256 } from '../../base/digest.ts'
import { TestmemoError } from '../../base/errors.ts'
import { load } from '../../base/system.ts'

const DRIVERS = {
  redis: /^rediss?:\/\//i,
  pg: /^postgres(ql)?:\/\//i,
  mongodb: /^mongodb(\+srv)?:\/\//i,
  '@aws-sdk/client-s3': /^s3:\/\//i,
}

export type DriverName = keyof typeof DRIVERS

export function driverFor(url: string): DriverName | undefined {
  return (Object.keys(DRIVERS) as DriverName[]).find((name) => DRIVERS[name].test(url))
}

export function resolveDriver(url: string, root: string, user = `The store ${redact(url)}`): string {
  const name = driverFor(url)!
  const file =
    attempt(() => createRequire(path.join(root, 'index.js')).resolve(name)) ?? attempt(() => load.resolve(name))
  if (file) return file
  throw new TestmemoError(
    'TESTMEMO_MISSING_DRIVER',
    `${user} needs the ${name} package.`,
    `Install it: npm install --save-dev ${name}`,
  )
}

/** A URL with neither credentials nor query, which may hold more of them. */
export function redact(url: string): string {
  return url
    .replace(/^([\w+]+:\/*)?[^]*@/, '$1')
    .replace(/\?[^]*$/, '')
    .replace(/password\s*=\s*\S+/gi, 'password=***')
}

/** A driver's message with the URL and its password taken out. */
export function scrub(message: string, url: string): string {
  const passwords = [/\/\/[^:/]*:([^]*)@/.exec(url)?.[1], /password=([^&]+)/i.exec(url)?.[1]]
  const secrets = passwords.flatMap((each) => (each ? [each, attempt(() => decodeURIComponent(each)) ?? each] : []))
  return secrets.reduce((text, secret) => text.replaceAll(secret, '***'), message.replaceAll(url, redact(url)))
}

/** A project's name as text that is inert in a Redis pattern and still tells `a/b` from `a-b`. */
export function toNamespace(name: string): string {
  return `${name.replace(/[^a-z0-9]+/gi, '-').slice(0, 40)}-${sha256(name).slice(0, 8)}`
}

import { homedir } from 'node:os'
import path from 'node:path'
import findCacheDirectory from 'find-cache-dir'
import { sha256 } from '../base/digest.ts'
import { findUp, readJson } from '../base/disk.ts'
import { TestmemoError } from '../base/errors.ts'
import { invalidOption, parseSize } from '../base/units.ts'
import {
  listOf,
  mergeOptions,
  OPTION_PARSERS,
  type Options,
  type Parser,
  parseBoolean,
  parseCount,
  parseText,
  parseWith,
} from '../call/options.ts'
import { Seal } from '../codec/seal.ts'
import { digestValue } from '../key/fingerprint.ts'
import { Notes } from '../store/notes.ts'
import { driverFor, redact } from '../store/shared/address.ts'
import type { Store } from '../store/store.ts'

/** A project's settings, checked and complete. */
export interface Project {
  root: string
  dir: string
  store: string | Store
  readOnlyStore: boolean
  namespace?: string | undefined
  endpoint?: string | undefined
  maxSize: number
  maxEntries?: number | undefined
  maxEntrySize: number
  secret?: string | undefined
  replayHosts?: string[] | undefined
  defaults: Options
}

export type Config = Partial<Omit<Project, 'root' | 'defaults'>> & { defaults: Options }
export type Env = Record<string, string | undefined>

const STORE_METHODS = ['get', 'put', 'delete', 'list', 'lock', 'countHit']
const STORE_FORM = "'disk', 'memory', or a redis://, postgres://, mongodb:// or s3:// URL"

/** Blank text, as from `secret: process.env.SECRET` where CI withholds it, is the same as none. */
const unlessBlank =
  (parser: Parser): Parser =>
  (value, setting) =>
    typeof value === 'string' && value.trim() === '' ? undefined : parser(value, setting)

function parseStore(value: unknown, setting: string): string | Store {
  if (typeof value === 'object' && value !== null) {
    const missing = STORE_METHODS.filter((name) => typeof Reflect.get(value, name) !== 'function')
    if (missing.length === 0) return value as Store
    throw invalidOption(setting, value, `${STORE_FORM}, or a Store, which also has ${missing.join(', ')}`)
  }
  const text = typeof value === 'string' ? value.trim() : ''
  if (/^(disk|memory)$/i.test(text)) return text.toLowerCase()
  if (/^s3:/i.test(text) && !/^s3:\/\/[a-z\d][\w.-]*(\/|\?|$)/i.test(text)) {
    throw invalidOption(setting, redact(text), "s3://bucket/prefix. Credentials come from the AWS SDK's usual places")
  }
  if (driverFor(text)) return text.replace(/^[^:]+/, (scheme) => scheme.toLowerCase())
  throw invalidOption(setting, typeof value === 'string' ? redact(text) : value, STORE_FORM)
}

function parseEndpoint(value: unknown, setting: string): string {
  const text = String(parseText(value, setting)).trim()
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text
  throw invalidOption(setting, redact(text), "an S3-compatible service's URL, such as 'http://localhost:9000'")
}

function parseDir(value: unknown, setting: string): string {
  if (String(parseText(value, setting)).includes('\0')) throw invalidOption(setting, value, 'a path')
  return String(value).trim()
}

function parseHost(value: unknown, setting: string): string {
  const host = typeof value === 'string' ? value.trim().toLowerCase() : ''
  if (/^((\*\.)?[\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/.test(host)) return host
  throw invalidOption(
    setting,
    typeof value === 'string' ? redact(value) : value,
    "a host, with or without a port, such as 'api.example.com' or 'db:5432'",
  )
}

export const SETTING_PARSERS: Record<string, Parser> = {
  dir: unlessBlank(parseDir),
  store: unlessBlank(parseStore),
  readOnlyStore: unlessBlank((value, setting) =>
    typeof value === 'string' && driverFor(value.trim())
      ? parseStore(value, setting)
      : parseBoolean(typeof value === 'string' ? redact(value) : value, setting),
  ),
  namespace: parseText,
  endpoint: unlessBlank(parseEndpoint),
  replayHosts: listOf(parseHost),
  maxSize: parseSize,
  maxEntries: parseCount,
  maxEntrySize: parseSize,
  secret: unlessBlank((value, setting) =>
    typeof value === 'string' ? value.trim() : parseText(typeof value === 'number' ? null : value, setting),
  ),
}

/** Lengths in an entry are 32 bits, and Node reads at most 2 GB at once. */
const LARGEST_ENTRY = 2 ** 31 - 2 ** 26

export function parseSettings(given: unknown = {}): Config {
  const parsed = parseWith<Record<string, unknown>>(given, { ...SETTING_PARSERS, ...OPTION_PARSERS }, 'setting')
  const part = (isSetting: boolean) =>
    Object.fromEntries(
      Object.entries(parsed).filter(([name, value]) => value !== undefined && name in SETTING_PARSERS === isSetting),
    )
  const [settings, defaults] = [part(true), mergeOptions({}, part(false))]
  if (defaults.name !== undefined) {
    throw new TestmemoError(
      'TESTMEMO_INVALID_OPTION',
      'name cannot be a project setting: every function would share its entries.',
      "Give it to one call: cached.with({ name: '…' }).",
    )
  }
  if (typeof settings.readOnlyStore === 'string') {
    Object.assign(settings, { store: settings.readOnlyStore, readOnlyStore: true })
  }
  return { ...settings, defaults }
}

export const rootAbove = (dir: string) => findUp(dir, 'package.json') ?? dir

export function resolveDir(dir: string, base: string): string {
  return path.resolve(base, dir.replace(/^~(?=$|[/\\])/, homedir))
}

export interface Place {
  root: string
  /** What a relative `dir` starts from, if not the root. */
  base?: string
  /** The runner's cache directory, where the user set one. */
  runnerCache?: string | undefined
}

export function toProject(config: Config, place: Place): Project {
  // On Windows, Vite spells it with forward slashes.
  const root = path.resolve(place.root)
  const { base = root, runnerCache } = place
  // find-cache-dir gives nothing for a read-only checkout, whose cache can still be read.
  const defaultDir = () =>
    findCacheDirectory({ name: 'testmemo', cwd: root }) ?? path.join(rootAbove(root), 'node_modules/.cache/testmemo')
  const dir = config.dir
    ? resolveDir(config.dir, base)
    : path.resolve(runnerCache ? path.join(runnerCache, 'testmemo') : defaultDir())
  // These two may be any value, and must reach the workers as text.
  const defaults = { ...config.defaults }
  const asText = (name: string, value: unknown) =>
    digestValue(
      name,
      value,
      { label: 'the project' },
      {
        root,
        digest: sha256,
        globals: globalThis,
        notes: new Notes(undefined, new Seal(), false),
        requireCache: () => ({}),
        testFile: () => undefined,
      },
    )
  if (defaults.version) defaults.version = [asText('version', defaults.version)]
  if (defaults.refreshKey !== undefined) defaults.refreshKey = asText('refreshKey', defaults.refreshKey)
  const maxEntrySize = Math.min(config.maxEntrySize ?? 2 ** 28, LARGEST_ENTRY)
  return { store: 'disk', readOnlyStore: false, maxSize: 2 ** 30, ...config, root, dir, maxEntrySize, defaults }
}

export function withEnv(project: Project, env: Env, cwd: string): Project {
  const [dir, store, secret] = [env.TESTMEMO_DIR?.trim(), env.TESTMEMO_STORE?.trim(), env.TESTMEMO_SECRET?.trim()]
  return {
    ...project,
    dir: dir ? resolveDir(dir, cwd) : project.dir,
    store: store ? parseStore(store, 'TESTMEMO_STORE') : project.store,
    secret: secret || project.secret,
  }
}

export function sharedUrl({ store, endpoint }: Project): string | undefined {
  if (typeof store !== 'string' || !driverFor(store)) return undefined
  return endpoint && store.startsWith('s3:')
    ? `${store}${store.includes('?') ? '&' : '?'}${new URLSearchParams({ endpoint })}`
    : store
}

/** The same in every checkout of a project. */
export function namespaceOf({ namespace, root }: Project): string {
  return namespace ?? readJson<{ name?: string }>(path.join(rootAbove(root), 'package.json'))?.name ?? 'default'
}

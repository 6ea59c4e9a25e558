import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { portablePath, readJson } from '../../base/disk.ts'
import { getOrMake } from '../../base/maps.ts'
import { fs } from '../../base/system.ts'
import { rulesFor } from '../../libraries/index.ts'
import { isYarnRuntime } from '../../libraries/yarn.ts'

export type Origin =
  | { kind: 'project' }
  /** Built into V8 or an addon. */
  | { kind: 'native' }
  | { kind: 'node'; url: string }
  | Library

export interface Library {
  kind: 'library'
  name: string
  version: string
  file: string
  /** The file's path inside its package. */
  subpath: string
}

export const PROJECT: Origin = { kind: 'project' }

const roleOf = (origin: Origin) => (origin.kind === 'library' ? rulesFor(origin.name)?.role : undefined)

export const isDom = (origin: Origin) => roleOf(origin) === 'dom'

/** The test runner or its DOM. Their state is the test's surroundings, not an input. */
export const isEnvironment = (origin: Origin) => roleOf(origin) !== undefined

/** By their packages' folders. Kept for one key only, since a package may be replaced while a watch session runs. */
export type Manifests = Map<string, { name?: string; version?: string }>

export function originOfFile(given: string, root: string, manifests: Manifests = new Map()): Origin {
  if (given.startsWith('node:')) return { kind: 'node', url: given }
  if (isYarnRuntime(given)) return { kind: 'node', url: 'node:fs' }
  if (!given.includes('node_modules')) return PROJECT
  // A linked workspace package resolves to a place outside node_modules, and is project code.
  const file = attempt(() => fs.realpathSync(given)) ?? given
  const match = /^(.*(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+))\/(.*)$/.exec(portablePath(file, root))
  if (!match) return PROJECT
  const manifest = getOrMake(manifests, match[1]!, () => readJson(path.resolve(root, match[1]!, 'package.json')) ?? {})
  // Without a version nothing else would tell us of a change, so the code is followed like the project's own.
  if (!manifest.version) return PROJECT
  return { kind: 'library', name: manifest.name ?? match[2]!, version: manifest.version, file, subpath: match[3]! }
}

export const packageFolder = ({ file, subpath }: Library) => file.slice(0, -subpath.length - 1)

/** `@scope/name` of `@scope/name/sub/path`. */
export const packageNameIn = (specifier: string) => /^(@[^/]+\/)?[^/]*/.exec(specifier)![0]

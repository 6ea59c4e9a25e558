// Where a package is installed, and whether its version stands for its files.
import Module from 'node:module'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { listFolder, readJson } from '../../base/disk.ts'
import { getOrMake } from '../../base/maps.ts'
import { fs } from '../../base/system.ts'
import type { KeyContext } from '../../key/context.ts'
import { packageNameIn } from '../../key/runtime/origin.ts'
import { realPath, workspaceOf } from '../files/places.ts'

type Ranges = Record<string, unknown> | undefined

export interface Manifest {
  name?: string
  version?: string
  dependencies?: Ranges
  devDependencies?: Ranges
  optionalDependencies?: Ranges
  peerDependencies?: Ranges
  peerDependenciesMeta?: Ranges
  overrides?: Ranges
  resolutions?: Ranges
  patchedDependencies?: Ranges
  pnpm?: Manifest
  os?: unknown
  cpu?: unknown
  libc?: unknown
}

export interface Installed {
  real: string
  manifest: Manifest
  /** A `linked` one is the project's own code. A `local` one is a copy of a folder, patched, or has no version. */
  kind: 'released' | 'linked' | 'local'
}

const PACKAGE = /^(.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\.@][^/\\]*)(?:[/\\]|$)/
/** A range that names a place and no version: a folder, a tarball, a repository or a patch. */
const OF_A_PLACE = /^(?!npm:|catalog:|jsr:)([\w+]+:|[./~]*\/|[\w.-]+\/)/
/** How pnpm and Yarn name the folders of such packages. */
const IN_A_PLACE =
  /[/\\]\.pnpm[/\\][^/\\]*(@(file|git|https?)\+|_patch_hash)|-(file|patch|https?)-[\da-f]{10}[\w-]*(\.zip)?[/\\]/

export const packageFolderOf = (file: string) => (file.includes('node_modules') ? PACKAGE.exec(file)?.[1] : undefined)

/** The names that a manifest takes from a place, or patches. */
export function localNamesIn(manifest: Manifest | undefined): string[] {
  if (!manifest) return []
  const { dependencies, devDependencies, optionalDependencies, overrides, resolutions, patchedDependencies } = manifest
  const ranges = Object.entries({
    ...dependencies,
    ...devDependencies,
    ...optionalDependencies,
    ...overrides,
    ...resolutions,
  })
  const placed = ranges.flatMap(([name, range]) => (typeof range === 'string' && OF_A_PLACE.test(range) ? name : []))
  const names = [...placed, ...Object.keys(patchedDependencies ?? {})].map((name) => name.replace(/(?<=.)@.*/, ''))
  return [...names, ...localNamesIn(manifest.pnpm)]
}

/** The folders whose package.json and patches speak for a project's packages. */
export function manifestFoldersOf(root: string): string[] {
  const folders = [root]
  for (let at = root; at !== path.dirname(at); at = path.dirname(at)) {
    if (at === workspaceOf(root) || fs.existsSync(path.join(at, 'node_modules'))) folders.push(at)
  }
  return [...new Set(folders)]
}

interface Known {
  localNames: Set<string>
  packages: Map<string, Installed>
}

/** For as long as a test file runs, since what it has loaded stays as it is. */
const known = new WeakMap<KeyContext, Known>()

function learn({ root }: KeyContext): Known {
  const folders = manifestFoldersOf(root)
  const names = new Set(folders.flatMap((dir) => localNamesIn(readJson(path.join(dir, 'package.json')))))
  // patch-package names a patch `@scope+name+1.0.0.patch`, and a nested package's `outer++name+1.0.0.patch`.
  const patches = folders.flatMap((dir) => attempt(() => listFolder(path.join(dir, 'patches'))) ?? [])
  for (const patch of patches) {
    const name = /^(@.+?(\+|__|%2F))?[^+@]+(?=[+@]|\.patch$)/.exec(patch.split('++').at(-1)!)?.[0]
    if (name) names.add(name.replace(/\+|__|%2F/, '/'))
  }
  return { localNames: names, packages: new Map() }
}

/** Undefined where there is none. */
export function installedAt(folder: string, context: KeyContext): Installed | undefined {
  const { localNames, packages } = getOrMake(known, context, () => learn(context))
  const real = packages.has(folder) || !fs.existsSync(folder) ? undefined : realPath(folder)
  if (!real) return packages.get(folder)
  const manifest = readJson<Manifest>(path.join(real, 'package.json')) ?? {}
  const name = folder.replace(/^.*node_modules[/\\]/, '').replace('\\', '/')
  const isReleased = manifest.version && !localNames.has(name) && !IN_A_PLACE.test(real)
  const kind = !real.includes('node_modules') ? 'linked' : isReleased ? 'released' : 'local'
  return packages.set(folder, { real, manifest, kind }).get(folder)
}

/** The folders in which a file's import of a package is looked for, in order. */
export function placesOf(specifier: string, importer: string): string[] {
  const name = packageNameIn(specifier)
  const ofYarn = Reflect.get(Module, 'findPnpApi')?.(importer)
  if (ofYarn) return [attempt(() => path.resolve(ofYarn.resolveToUnqualified(name, importer))) ?? []].flat()
  const folders: string[] = Reflect.get(Module, '_nodeModulePaths')(path.dirname(importer))
  return folders.map((folder) => path.join(folder, name))
}

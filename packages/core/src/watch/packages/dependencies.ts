// All that is installed beneath a package: each by its version, or by its text where no version stands for that.
import path from 'node:path'
import { newHash } from '../../base/digest.ts'
import { listFolder, pathFrom, readBytes } from '../../base/disk.ts'
import { getOrMake } from '../../base/maps.ts'
import { now } from '../../base/system.ts'
import type { KeyContext } from '../../key/context.ts'
import { withoutRoot } from '../../key/data/root-path.ts'
import { rulesFor } from '../../libraries/index.ts'
import { entriesOf } from '../files/paths.ts'
import { workspaceOf } from '../files/places.ts'
import { stampOf } from '../files/stamp.ts'
import { statOf } from '../files/stat.ts'
import { installedAt, localNamesIn, type Manifest, manifestFoldersOf, placesOf } from './installed.ts'

const OF_TOOLS = /^\.(bin|cache|pnpm.*|vite.*|tmp|store|ignored.*|yarn.*|modules\.yaml|package-lock\.json|DS_Store)$/

/** `state` is its version, or the digest of its text. */
type Found = [name: string, state: string, folder: string]

interface Survey {
  found: Found[]
  /** Every path that it looked at. */
  paths: string[]
  stamp?: string | undefined
}

/** Its text files. Each folder and file that it looks at is added to `paths`. */
function* textsUnder(folder: string, paths: string[], top = folder): Generator<[name: string, text: string]> {
  paths.push(folder)
  for (const entry of entriesOf(folder).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const file = path.join(folder, entry.name)
    if (entry.isDirectory() && !/^(node_modules|\.git)$/.test(entry.name)) yield* textsUnder(file, paths, top)
    // Programs and addons differ by platform.
    if (entry.isDirectory() || !statOf(file)?.isFile() || readBytes(file, 8000)!.includes(0)) continue
    paths.push(file)
    yield [pathFrom(top, file), readBytes(file)!.toString()]
  }
}

function digestOfText(folder: string, paths: string[], root: string): string {
  const hash = newHash()
  for (const [name, text] of textsUnder(folder, paths)) {
    hash.update(`${name}\0${withoutRoot(withoutRoot(text, root), workspaceOf(root)).replaceAll('\r\n', '\n')}\0`)
  }
  return `text ${hash.digest('hex').slice(0, 16)}`
}

const namesIn = ({ dependencies, optionalDependencies, peerDependencies, peerDependenciesMeta }: Manifest) =>
  Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies, ...peerDependenciesMeta }).filter(
    (name) => !name.startsWith('@types/') && name !== 'testmemo' && !rulesFor(name)?.role,
  )

/** `generated` are the folders beside it that may hold code which was generated for it. */
function survey(top: string, generated: string[], context: KeyContext): Survey {
  const startedAt = now()
  const paths = manifestFoldersOf(context.root).flatMap((dir) => [
    path.join(dir, 'package.json'),
    path.join(dir, 'patches'),
  ])
  const found: Found[] = []
  const seen = new Set<string>()
  const pending = [{ folder: top, isLocal: false }]
  for (const { folder, isLocal } of pending) {
    const installed = installedAt(folder, context)
    paths.push(path.join(folder, 'package.json'))
    if (!installed || seen.size === seen.add(installed.real).size) continue
    const { real, manifest, kind } = installed
    if (folder !== top && (manifest.os || manifest.cpu || manifest.libc)) continue
    const isReleased = kind === 'released' && !isLocal
    // The key has the version of the one that the call reaches.
    const state = !isReleased ? digestOfText(real, paths, context.root) : folder === top ? '' : manifest.version!
    found.push([manifest.name ?? path.basename(folder), state, real])
    const localNames = localNamesIn({ dependencies: manifest.dependencies })
    for (const name of namesIn(manifest)) {
      const places = placesOf(name, path.join(real, 'package.json'))
      const at = places.findIndex((each) => statOf(each))
      paths.push(...(at < 0 ? places : places.slice(0, at)))
      if (at >= 0) pending.push({ folder: places[at]!, isLocal: localNames.includes(name) })
    }
  }
  const texts = generated.length > 0 ? [...textsUnder(top, [])].filter(([name]) => /\.[cm]?js$/.test(name)) : []
  for (const folder of generated) {
    const mention = new RegExp(`["'\`/]${path.basename(folder).replace(/\W/g, '\\$&')}["'\`/]`)
    if (texts.some(([, text]) => mention.test(text))) {
      found.push([path.basename(folder), digestOfText(folder, paths, context.root), folder])
    }
  }
  const distinct = [...new Set(paths)]
  return { found, paths: distinct, stamp: stampOf(distinct, startedAt) }
}

function beneath(folder: string, context: KeyContext): Found[] {
  const beside = folder.replace(/(node_modules)[/\\](@[^/\\]+[/\\])?[^/\\]+$/, '$1')
  const generated = listFolder(beside).flatMap((name) =>
    name[0] === '.' && !OF_TOOLS.test(name) ? path.join(beside, name) : [],
  )
  const subject = `dependencies ${context.root} ${folder} ${generated}`
  const noted = context.notes.read<Survey>('files', subject)
  if (noted?.stamp && noted.stamp === stampOf(noted.paths)) return noted.found
  const fresh = survey(folder, generated, context)
  if (fresh.stamp) context.notes.write('files', subject, fresh)
  return fresh.found
}

export interface Reached {
  folders: Set<string>
  /** In order, without those of which the key says all. */
  states: [name: string, state: string][]
}

const known = new WeakMap<KeyContext, { each: Map<string, Found[]>; together: Map<string, Reached> }>()

/** For the packages in these folders, and all that they depend on. */
export function reachedPackages(folders: Set<string>, context: KeyContext): Reached {
  const { each, together } = getOrMake(known, context, () => ({ each: new Map(), together: new Map() }))
  return getOrMake(together, [...folders].join('\0'), () => {
    const all = [...folders].flatMap((folder) => getOrMake(each, folder, () => beneath(folder, context)))
    const distinct = new Map<string, [string, string]>()
    for (const [name, state] of all) if (state) distinct.set(`${name} ${state}`, [name, state])
    return {
      folders: new Set(all.map(([, , folder]) => folder)),
      states: [...distinct.keys()].sort().map((id) => distinct.get(id)!),
    }
  })
}

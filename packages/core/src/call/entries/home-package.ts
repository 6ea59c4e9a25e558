// Which package an entry belongs to. Keys leave the root out, so two packages that share a cache can have the same ones.
import path from 'node:path'
import { findUp, portablePath, readJson } from '../../base/disk.ts'
import { getOrMake } from '../../base/maps.ts'
import type { Header } from '../../codec/entry.ts'
import { workspaceOf } from '../../watch/files/places.ts'

type Home = NonNullable<Header['home']>

const homes = new Map<string, Home>()

export function homeOf(root: string): Home {
  return getOrMake(homes, root, (): Home => {
    const folder = findUp(root, 'package.json') ?? root
    const name = readJson<{ name?: string }>(path.join(folder, 'package.json'))?.name ?? ''
    const place = portablePath(root, workspaceOf(root))
    return [path.posix.join(String(name), portablePath(root, folder)), place === '.' ? '' : place]
  })
}

/** A package that is checked out by itself, as in a container, has no place in a workspace, and goes by its name. */
export function isHome(home: Home | undefined, root: string): boolean {
  if (!home) return true
  const [[name, place], [ownName, ownPlace]] = [home, homeOf(root)]
  return name === ownName && (place === ownPlace || (name !== '.' && !(place && ownPlace)))
}

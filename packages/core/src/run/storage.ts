import path from 'node:path'
import { sha256 } from '../base/digest.ts'
import { messageOf } from '../base/errors.ts'
import { BoundedMap, getOrMake } from '../base/maps.ts'
import { Cache } from '../call/entries/cache.ts'
import type { Flags } from '../call/session.ts'
import { type Seal, sealFor } from '../codec/seal.ts'
import { DiskStore } from '../store/disk.ts'
import { MemoryStore } from '../store/memory.ts'
import { Notes } from '../store/notes.ts'
import { redact } from '../store/shared/address.ts'
import { LayeredStore } from '../store/shared/layered.ts'
import { type RemoteSettings, RemoteStore } from '../store/shared/remote.ts'
import type { Run } from './run-identity.ts'
import { namespaceOf, type Project, sharedUrl } from './settings.ts'

/** A project's cache folder, as the end of a run and the commands see it. */
export interface Folder {
  project: Project
  /** Tells the events of this folder and secret from others in a run's journal. */
  id: string
  seal: Seal
  disk: DiskStore
  notes: Notes
  /** False where the entries live elsewhere, or must not be touched. */
  isWritten: boolean
}

// One store a folder, so that calls through different memos and test files see each other's locks.
const disks = new BoundedMap<string, DiskStore>(100)

export function openFolder(project: Project, flags: Flags = {}): Folder {
  const seal = sealFor(project.secret)
  const disk = getOrMake(disks, project.dir, () => new DiskStore(project.dir))
  const isOnDisk = project.store === 'disk' || sharedUrl(project) !== undefined
  const isWritten = isOnDisk && !flags.frozen && !(project.readOnlyStore && project.store === 'disk')
  const notes = new Notes(isOnDisk ? disk : undefined, seal, isWritten)
  return { project, id: sha256(project.dir + seal.id.toString('hex')).slice(0, 8), seal, disk, notes, isWritten }
}

/** The folders of several projects, each once. */
export function openFolders(projects: Project[], flags: Flags = {}): Folder[] {
  const folders = projects.map((project) => openFolder(project, flags))
  return folders.filter((folder, i) => folders.findIndex(({ id }) => id === folder.id) === i)
}

export function remoteSettings(project: Project, readOnly = project.readOnlyStore): RemoteSettings {
  return { url: sharedUrl(project)!, namespace: namespaceOf(project), root: project.root, readOnly }
}

/** What outlives a test file in a worker: a connection, or the memory store. */
export class Keep {
  readonly remotes = new Map<string, RemoteStore>()
  readonly memories = new Map<string, MemoryStore>()
}

export type Warn = (id: string, text: string) => void

export function openCache(
  which: 'main' | 'local' | 'scratch',
  folder: Folder,
  flags: Flags,
  run: Run,
  keep: Keep,
  warn: Warn,
): Cache {
  const { project, disk, notes } = folder
  const { store, dir, readOnlyStore } = project
  const onFault = (error: unknown) => {
    const where = typeof store === 'object' ? 'The store' : `The cache folder ${dir}`
    warn(`fault ${folder.id}`, `${where} cannot be used (${messageOf(error)}). Tests go on without it.`)
  }
  const inMemory = (name: string, limits = {}) =>
    getOrMake(keep.memories, `${name} ${run.id} ${folder.id}`, () => new MemoryStore(limits))
  if (which === 'scratch') {
    return new Cache(run.folder ? new DiskStore(path.join(run.folder, folder.id)) : inMemory('scratch'), onFault)
  }
  if (store === 'memory') return new Cache(inMemory('main', project), onFault)
  if (typeof store === 'object' && which === 'main') return new Cache(store, onFault, readOnlyStore)
  const url = sharedUrl(project)
  if (!url || which === 'local') return new Cache(disk, onFault, readOnlyStore && !url)

  const settings = remoteSettings(project, readOnlyStore || flags.frozen === true)
  const id = `${redact(url)} ${settings.namespace}${project.endpoint ? ` ${project.endpoint}` : ''}`
  const down = `down ${sha256(url)}`
  const layered = new LayeredStore({
    local: disk,
    shared: getOrMake(keep.remotes, JSON.stringify(settings), () => new RemoteStore(settings)),
    notes,
    id,
    writesShared: !settings.readOnly,
    writesLocal: !flags.frozen,
    renews: !readOnlyStore,
    isDown: () => run.isPaused(down),
    onDown(error) {
      run.pause(down)
      warn(
        down,
        `The shared store ${redact(url)} cannot be used (${messageOf(error)}). This run goes on with the local cache.`,
      )
    },
    onRefused: ({ message }) =>
      warn(`refused ${down}`, `The shared store ${redact(url)} did not take a write (${message}). It is still read.`),
    onLocalFault: onFault,
  })
  return new Cache(layered, onFault)
}

import { startDir } from '../base/system.ts'
import { DiskStore } from '../store/disk.ts'
import { MemoryStore } from '../store/memory.ts'
import { RemoteStore } from '../store/shared/remote.ts'
import type { Store } from '../store/store.ts'
import { parseSettings, rootAbove, toProject } from './settings.ts'
import { remoteSettings } from './storage.ts'

/** A built-in store by itself: a server's has no disk in front of it, and its faults are thrown. */
export function openStore(
  store: string,
  settings: { dir?: string; namespace?: string; endpoint?: string } = {},
): Store {
  const project = toProject(parseSettings({ ...settings, store }), { root: rootAbove(startDir), base: process.cwd() })
  if (project.store === 'memory') return new MemoryStore()
  return project.store === 'disk' ? new DiskStore(project.dir) : new RemoteStore(remoteSettings(project))
}

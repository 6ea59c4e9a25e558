// Which entries a command is about.

import { runSteps } from '../base/steps.ts'
import { printable } from '../base/text.ts'
import { familyTag } from '../key/fingerprint.ts'
import { ANONYMOUS } from '../key/runtime/names.ts'
import { sharedUrl } from '../run/settings.ts'
import { type Folder, remoteSettings } from '../run/storage.ts'
import { type Listed, listEntries } from '../store/catalog.ts'
import { redact } from '../store/shared/address.ts'
import { RemoteStore } from '../store/shared/remote.ts'
import { familyOf, type Store } from '../store/store.ts'
import { type Command, type Given, usageError } from './command.ts'
import { progress } from './terminal.ts'

export interface Selected extends Listed {
  folder: Folder
  store: Store
}

export const FILTERS: Command['options'] = {
  function: { value: 'name', help: 'Only the entries of the function with this name' },
  tag: { value: 'tag', help: 'Only the entries with this tag' },
  key: { value: 'key', help: 'Only the entry with this key, or this start of one' },
  shared: { help: "This project's entries in the shared store, not the local ones" },
}

export function sharedStoreOf({ project }: Folder, command: string): RemoteStore {
  const isChange = command === 'clear' || command === 'prune'
  if (!sharedUrl(project)) {
    throw usageError(
      '--shared needs a shared store, and this project has none.',
      command,
      'Set the store setting or TESTMEMO_STORE. ',
    )
  }
  if (isChange && project.readOnlyStore) {
    throw usageError('The shared store is read-only in this project (readOnlyStore).', command)
  }
  return new RemoteStore(remoteSettings(project, !isChange))
}

export async function select(folders: Folder[], options: Given['options'], command: string): Promise<Selected[]> {
  const key = options.key?.trim().toLowerCase()
  if (key !== undefined && !/^[0-9a-f]{4,64}$/.test(key)) {
    throw usageError(
      `"${printable(key)}" is not a key.`,
      command,
      'Give at least 4 of its hex digits, as testmemo ls prints them. ',
    )
  }
  const all: Selected[] = []
  for (const folder of folders) {
    const store = options.shared ? sharedStoreOf(folder, command) : folder.disk
    try {
      for (const entry of await runSteps(listEntries(store, folder.seal, undefined, progress('reading')))) {
        all.push({ ...entry, folder, store })
      }
    } catch (cause) {
      throw options.shared
        ? new Error(`${redact(sharedUrl(folder.project)!)}: ${(cause as Error).message}`, { cause })
        : cause
    }
  }
  const isNamed = (name: string | undefined, wanted: string) => name?.normalize() === wanted.normalize()
  const isUnnamed = ({ key, folder }: Selected) => familyOf(key) === familyTag(ANONYMOUS, folder.seal)
  const chosen = all.filter(
    (entry) =>
      (key === undefined || entry.key.startsWith(key)) &&
      (options.function === undefined ||
        isNamed(entry.header?.label, options.function) ||
        (options.function === ANONYMOUS && isUnnamed(entry))) &&
      (options.tag === undefined || entry.header?.tags.some((tag) => isNamed(tag, options.tag!))),
  )
  if (key !== undefined && new Set(chosen.map((entry) => entry.key)).size > 1 && command !== 'ls') {
    throw usageError(`${chosen.length} keys start with ${key}.`, command, 'Give more digits. ')
  }
  return chosen
}

import { messageOf } from '../base/errors.ts'
import type { Run } from './run-identity.ts'
import type { Folder, Warn } from './storage.ts'

export function clearFolder({ disk, project, id }: Folder, warn: Warn): void {
  try {
    disk.clear()
  } catch (error) {
    warn(`fault ${id}`, `The cache folder ${project.dir} could not be cleared (${messageOf(error)}).`)
  }
}

export function clearOnce(folder: Folder, run: Run, warn: Warn): void {
  run.once(`clear ${folder.project.dir}`, () => clearFolder(folder, warn))
}

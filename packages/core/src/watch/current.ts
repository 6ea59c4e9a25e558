// What the hooks report to: the watchers of the calls that the running code is inside.
import type { SettingKind } from '../codec/entry.ts'

export interface Listener {
  /** With `name`, what the project's own code reads of the environment does not count. */
  readonly isNamed: boolean
  /** `file` is absolute. A `tree` is a folder with all that is in it. */
  read(kind: 'file' | 'folder' | 'path' | 'stat' | 'tree', file: string): void
  wrote(file: string): void
  /** It may go on to read the file, to write it, or both. */
  opened(file: string): void
  /** A module that was asked for, whether it was loaded already or not. */
  imported(file: string): void
  used(kind: SettingKind, name?: string): void
  started(command: string, words: string[], cwd: string): void
  /** Says that the result must not be stored, until the function that it returns is called. */
  doubt(why: string): () => void
}

/** Every call that is being watched now. */
export const running = new Set<Listener>()
let enclosing: () => Listener[] = () => []

export function setEnclosing(given: typeof enclosing): void {
  enclosing = given
}

export const listeners = (): Listener[] => (running.size > 0 ? enclosing() : [])

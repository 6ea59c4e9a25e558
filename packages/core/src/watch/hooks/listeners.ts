// What the hooks report to: the watchers of the calls that the running code is inside, or in a child, its log.
import type { SettingKind } from '../../codec/entry.ts'

/** A `tree` is a folder with all that is in it. */
export type ReadKind = 'file' | 'folder' | 'path' | 'stat' | 'link' | 'mode' | 'tree'

export interface Listener {
  /** What the project's own code reads of the environment: with `name` it never counts, and in a child always. */
  readonly ownVariables: 'never' | 'as a library' | 'always'
  /** Whether code in this file copies the environment only to hand it to a child. */
  handsOn(file: string): boolean
  /** `file` is absolute. */
  read(kind: ReadKind, file: string): void
  /** A file that `isMoved` is read too, under its new name. */
  wrote(file: string, isMoved?: boolean): void
  /** It may go on to read the file, to write it, or both. */
  opened(file: string): void
  /** A module that was asked for, whether it is loaded already, or there at all, or not. */
  sought(name: string, importer: string): void
  used(kind: SettingKind, name?: string): void
  /** Says that the result must not be stored, until the function that it returns is called. */
  doubt(why: string): () => void
}

/** Every call that is being watched now. */
export const running = new Set<Listener>()
let enclosing: () => Listener[] = () => []

export function setEnclosing(given: typeof enclosing): void {
  enclosing = given
}

/** Innermost first. */
export const listeners = (): Listener[] => (running.size > 0 ? enclosing() : [])

/** What is sent on a socket that was opened earlier may be sent from outside the call that asked for it. */
export const askers = () => (listeners().length > 0 ? listeners() : [...running])

// What a watched child is told, and what it writes to its parent's log: one line of JSON for each batch of events.
import type { SettingKind } from '../../codec/entry.ts'
import type { Content, Made } from '../files/writes.ts'
import type { ReadKind } from '../hooks/listeners.ts'
import type { Launch } from './launch.ts'

export const ORDERS_VARIABLE = 'TESTMEMO_CHILD'

export interface Orders {
  log: string
  /** The launch that a call made itself, and the one that this child came from, which may be below that. */
  top: string
  launch: string
  workspace: string
  /** The version of Node on which the file hook has been proved. */
  proved: string
  /** NODE_OPTIONS as the child was meant to have it. */
  options?: string | undefined
}

/** `isOwnCode`: the project's code asked, and no library. */
export type Event =
  | [type: 'began', launch: string, at: number]
  | [type: 'ended']
  | [type: 'launched', id: string, launch: Launch]
  /** A worker thread, which must report by itself. */
  | [type: 'thread', id: string]
  | [type: 'read', kind: ReadKind, file: string, isOwnCode: boolean]
  | [type: 'opened', file: string, content: Content | null]
  | [type: 'wrote', file: string, made: Made, before: Content | null]
  | [type: 'sought', name: string, importer: string]
  | [type: 'used', kind: SettingKind, name: string]
  | [type: 'doubt', why: string]

/** `from` is the process's id, a dot, and the thread's. */
export type Line = [top: string, from: string, events: Event[]]

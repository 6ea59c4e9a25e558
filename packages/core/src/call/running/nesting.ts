// Cached calls made while another one's function runs.

import { AsyncLocalStorage } from 'node:async_hooks'
import { setSheetOfFunction } from '../../base/own-work.ts'
import { Timesheet } from '../../base/timesheet.ts'
import type { Header } from '../../codec/entry.ts'
import type { EffectLog } from '../../watch/effects/log.ts'
import { setEnclosing } from '../../watch/hooks/listeners.ts'
import { type Watcher } from '../../watch/watcher.ts'
import type { Cache } from '../entries/cache.ts'

export interface Computation {
  key: string
  label: string
  cache: Cache
  outer: Computation | undefined
  isRunning: boolean
  sheet: Timesheet
  watcher?: Watcher | undefined
  effects?: EffectLog | undefined
  nested: Set<string>
  nestedFiles: Map<string, NonNullable<Header['nestedFiles']>[number]>
}

const storage = new AsyncLocalStorage<Computation | undefined>()
let running = 0

/** Runs an action with its requests going to their servers, whatever it is inside. */
export let outsideReplay = <T>(action: () => T): T => action()

export function setReplayExit(exit: typeof outsideReplay): void {
  outsideReplay = exit
}

/** The computations that the current code runs inside, innermost first. */
export function enclosing(): Computation[] {
  const chain = []
  for (let at = running > 0 ? storage.getStore() : undefined; at; at = at.outer) if (at.isRunning) chain.push(at)
  return chain
}

setEnclosing(() => enclosing().flatMap(({ watcher }) => watcher ?? []))
setSheetOfFunction(() => (running > 0 ? enclosing()[0]?.sheet : undefined))

const workersSheet = new Timesheet()

/** For a call that begins now. */
export const markCall = (outers = enclosing()) => (outers[0]?.sheet ?? workersSheet).mark()

export function begin(key: string, label: string, cache: Cache, outer: Computation | undefined): Computation {
  running++
  return {
    key,
    label,
    cache,
    outer,
    isRunning: true,
    sheet: new Timesheet(),
    nested: new Set(),
    nestedFiles: new Map(),
  }
}

export function runInside<T>(computation: Computation, action: () => T): T {
  const { recording } = computation.effects ?? {}
  return storage.run(computation, recording ? () => recording.inside(action) : action)
}

/** For testmemo's own work in the middle of a call, which is none of that call's doing. */
export const unwatched = <T>(action: () => T): T =>
  running > 0 ? storage.run(undefined, () => outsideReplay(action)) : outsideReplay(action)

export function end(computation: Computation): void {
  computation.isRunning = false
  computation.effects?.recording?.stop()
  // While it is on, every promise in the process pays for it.
  if (--running === 0) storage.disable()
}

/** Tells the enclosing computations what they have come to depend on. */
export function noteNested(outers: Computation[], key: string, files: NonNullable<Header['nestedFiles']>): void {
  for (const outer of outers) {
    outer.nested.add(key)
    for (const { patterns, digest } of files) outer.nestedFiles.set(JSON.stringify(patterns), { patterns, digest })
  }
}

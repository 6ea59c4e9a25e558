// The processes and workers that a call starts or talks to. Node is watched; for anything else, the project's files count.
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { getOrMake } from '../../base/maps.ts'
import { fs } from '../../base/system.ts'
import { workspaceOf } from '../files/places.ts'
import { type Listener, listeners, running } from '../hooks/listeners.ts'
import { isRunnersWork, rulesAt, stackFrames } from '../hooks/stack.ts'
import { Children } from '../processes/children.ts'
import { followChildren, hookMessages } from '../processes/earlier-children.ts'
import { hookSpawning, PRELOAD, type Spawning } from '../processes/hook.ts'
import { endReports, newOrders, readReports } from '../processes/reports.ts'
import { checkFolder } from '../processes/unwatched.ts'
import { hookWorkers } from '../processes/workers.ts'
import type { Watcher } from '../watcher.ts'
import type { Input } from './input.ts'

const watched = new WeakMap<Listener, { watcher: Watcher; children: Children }>()
/** By a child's handle: where it works, and the calls that know of it. */
const started = new WeakMap<object, { cwd: string; knownTo: WeakSet<Listener> }>()
const UNKNOWN_CHILD = {}

/** The calls that the running code is inside, unless the runner or a logger is what acts. */
function concerned() {
  const all = listeners().flatMap((listener) => watched.get(listener) ?? [])
  const frames = all.length > 0 ? stackFrames() : []
  if (isRunnersWork(frames) || frames.slice(0, 6).some((frame) => rulesAt(frame)?.isOutput)) return []
  let isCovered = false
  return all.map((each) => ({ ...each, isCovered: (isCovered ||= each.watcher.surroundings.subject.hasFiles) }))
}

function onSpawn(spawning: Spawning): void {
  const all = concerned()
  const { handle, cwd } = spawning
  started.set(handle, { cwd: path.resolve(cwd ?? ''), knownTo: new WeakSet(all.map(({ watcher }) => watcher)) })
  if (all.length === 0) return
  const clear = all.map(({ watcher }) => watcher.doubt('a process that it started could not be watched'))
  readReports()
  const launch = spawning.describe()
  const readers = all.map(({ children }) => children.hear.bind(children))
  const orders =
    launch.startsNode && fs.existsSync(PRELOAD)
      ? attempt(() => newOrders(readers, workspaceOf(all[0]!.watcher.surroundings.places.root)))
      : undefined
  const isWatched = orders && spawning.give(orders)
  if (launch.startsNode && !isWatched) Object.assign(launch, { startsNode: false, folders: [launch.cwd] })
  for (const { watcher, children, isCovered } of all) {
    if (!cwd || !path.isAbsolute(cwd)) watcher.used('working folder')
    watcher.catchUp = readReports
    children.launching(launch, isCovered, orders?.launch)
  }
  for (const each of clear) each()
}

function onUse(handle: object = UNKNOWN_CHILD): void {
  if (running.size === 0 || listeners().every((each) => started.get(handle)?.knownTo.has(each))) return
  for (const { watcher, children, isCovered } of concerned()) {
    const { root } = watcher.surroundings.places
    const { cwd, knownTo } = getOrMake(started, handle, () => ({ cwd: root, knownTo: new WeakSet() }))
    const launch = { command: 'a running process', words: [], folders: [cwd], cwd, written: [], startsNode: false }
    if (!knownTo.has(watcher)) children.launching(launch, isCovered)
    knownTo.add(watcher)
  }
}

export const processes: Input = {
  kinds: ['project', 'named folder'],
  follow() {
    hookSpawning(onSpawn)
    followChildren(onUse)
  },
  note(watcher) {
    const children = new Children(watcher)
    watched.set(watcher, { watcher, children })
    hookWorkers(onSpawn)
    hookMessages(onUse)
    return {
      stop() {
        if (!attempt(() => [readReports()])) watcher.doubt("its children's reports could not be read")
        if (running.size === 1) endReports()
      },
      conclude: () => children.conclude(),
    }
  },
  check: (observations, surroundings) => observations.flatMap((each) => checkFolder(each, surroundings)),
}

// An environment that is handed straight to a child is left out of the key. What the child reads of it is watched.
import { promisify } from 'node:util'
import { load } from '../../base/system.ts'
import type { Read } from '../syntax/facts.ts'
import { rulesOf } from './library-functions.ts'
import { type Start, valueAt } from './paths.ts'
import type { Walk } from './walk.ts'

function startsChild(fn: unknown, walk: Walk): boolean {
  if (typeof fn !== 'function') return false
  const ofNode = [...Object.values(load('node:child_process')), load('node:worker_threads').Worker]
  const isNodes = ofNode.some((each) => each === fn || Reflect.get(each, promisify.custom) === fn)
  return isNodes || rulesOf(fn, walk)?.startsPrograms === true
}

/** `starts` are the reads of the function that calls the takers. */
export function goesToChildren(takers: NonNullable<Read['takers']>, starts: Start[], walk: Walk): boolean {
  return takers.every(({ root, path }) => {
    const start = starts.find(({ read }) => read.root === root)
    return startsChild(valueAt(start, path, walk), walk)
  })
}

import { settlementOf } from '../../base/inspector.ts'
import type { Position, Shape } from '../data/encoder.ts'
import type { Walk } from './walk.ts'

/** Undefined for one that counts as a promise and no more: a library's that holds nothing, or not yet, only orders its work. */
export function promiseContent(
  promise: Promise<unknown>,
  position: Position,
  walk: Walk,
): Omit<Shape, 'tag'> | undefined {
  const { state, value } = settlementOf(promise)
  if (position.inLibrary && !walk.current.inMock) return holdsValue(promise) ? { values: [state, value] } : undefined
  if (state !== 'pending') return { values: [state, value] }
  if (walk.current.inMock) walk.noteOpaque('a promise that has not settled')
  else walk.notePending(promise, position)
  return undefined
}

export function holdsValue(promise: Promise<unknown>): boolean {
  const { state, value } = settlementOf(promise)
  return state === 'fulfilled' && value !== undefined
}

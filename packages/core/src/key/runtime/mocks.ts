// Vitest's and Jest's mocks count by what the next call would run. Neither shows all of that through its API.

import { capturedIn } from '../../base/inspector.ts'
import { type AnyFunction, dataAt, isObject, isRealFunction, ownValue } from '../../base/reflect.ts'
import { jestMockState } from '../../libraries/jest.ts'
import { SINON_MARK } from '../../libraries/sinon.ts'
import { vitestMockState } from '../../libraries/vitest.ts'
import type { FunctionReader } from './function-info.ts'

export interface MockBehaviour {
  implementation: AnyFunction | undefined
  /** Implementations queued with `mock…Once`. A hit would not use them up. */
  queued: number
  /** Jest's `whenCalledWith` cases. */
  cases: unknown[]
}

const hasMark = (fn: object, mark: string) => Object.hasOwn(fn, mark) && dataAt(fn, mark) === true

export const isMock = (value: unknown): value is AnyFunction =>
  isRealFunction(value) && hasMark(value, '_isMockFunction')

/** A mock, or a Sinon stub, which is read like any library's closure. */
export const isDouble = (value: unknown): value is AnyFunction =>
  isRealFunction(value) && (hasMark(value, '_isMockFunction') || hasMark(value, SINON_MARK))

export function holdsMocks(value: unknown): boolean {
  return isDouble(value) || (isObject(value) && Object.keys(value).some((key) => isDouble(ownValue(value, key))))
}

export function behaviourOf(mock: AnyFunction, reader: FunctionReader): MockBehaviour {
  const getImplementation = ownValue(mock, 'getMockImplementation') as (() => AnyFunction | undefined) | undefined
  if (!getImplementation) return { implementation: undefined, queued: 0, cases: [] }
  const scopes = reader.scopes(getImplementation)
  const captured = (name: string) => capturedIn(scopes, name)
  const { original, queue = [], cases = [] } = jestMockState(mock, captured) ?? vitestMockState(captured)
  return { implementation: getImplementation.call(mock) ?? original, queued: queue.length, cases }
}

import os from 'node:os'
import { expect, test, vi } from 'vitest'
import { publicName } from './builtins.ts'

test('a function that was first met behind a spy has its public name once the spy is gone', () => {
  const { cpus } = os
  const name = () => publicName(cpus, { kind: 'node', url: 'node:os' }, globalThis)
  const spy = vi.spyOn(os, 'cpus')
  expect(name()).toBe('')
  spy.mockRestore()
  expect(name()).toBe('os.cpus')
})

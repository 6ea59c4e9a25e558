// mock-fs takes over the binding beneath every function of node:fs, so a reference taken early does not escape it.
import { bindingOf } from './binding.ts'

export const binding = bindingOf('fs')
let isSuspended = false

/** Makes a synchronous function reach the real disk while mock-fs is active. */
export function pastMockFs<Fn extends (...args: never[]) => unknown>(fn: Fn): Fn {
  return ((...args) => {
    const mocked = binding?._mockedBinding
    if (!mocked || isSuspended) return fn(...args)
    binding!._mockedBinding = undefined
    try {
      return fn(...args)
    } finally {
      binding!._mockedBinding = mocked
    }
  }) as Fn
}

/** For reading the files that the test's own code would find. */
export function withMockFs<T>(action: () => T): T {
  const was = isSuspended
  isSuspended = true
  try {
    return action()
  } finally {
    isSuspended = was
  }
}

import { getOrMake } from '@testmemo/core/base/maps.ts'

const byRegistry = new WeakMap<object, Map<string, unknown>>()

/**
 * What `jest.resetModules()` has dropped from one of Jest's registries since this was first asked. Only the first value
 * of each key is kept: it is the one that the test file's own imports hold, and a file may reset hundreds of times.
 */
export function droppedFrom<T>(registry: Map<string, T> | undefined): Map<string, T> {
  if (!registry) return new Map()
  const keep = () => {
    const dropped = new Map<string, T>()
    registry.clear = () => {
      for (const [key, value] of registry) getOrMake(dropped, key, () => value)
      Map.prototype.clear.call(registry)
    }
    return dropped
  }
  return getOrMake(byRegistry, registry, keep) as Map<string, T>
}

/** The value that a key has, and the one that it had. */
export const nowAndDropped = <T>(registry: Map<string, T> | undefined, key: string): T[] =>
  [registry?.get(key), droppedFrom(registry).get(key)].filter((each) => each !== undefined)

// Making a value again by copying, which is several times quicker than decoding it. Runs inside the test's realm.

type Fields = Record<string, unknown>

/**
 * A function that makes copies of `value`, which nobody else may hold. Undefined unless that is a tree of plain objects,
 * arrays and dates. They must have been decoded as such, and so have no holes and no hidden properties.
 */
export function copierOf(value: object, met = new Set<object>()): (() => unknown) | undefined {
  if (met.size === met.add(value).size) return undefined
  if (Object.prototype.toString.call(value) === '[object Date]') {
    const time = (value as Date).getTime()
    return () => new Date(time)
  }
  const isArray = Array.isArray(value)
  if (!isArray && Object.getPrototypeOf(value) !== Object.getPrototypeOf({})) return undefined
  const inner: { key: string | number; copy: () => unknown }[] = []
  for (const [key, field] of isArray ? value.entries() : Object.entries(value)) {
    if (typeof field !== 'object' || field === null) continue
    const copy = copierOf(field, met)
    if (!copy) return undefined
    inner.push({ key, copy })
  }
  return () => {
    const outer = (isArray ? value.slice() : { ...value }) as Fields
    for (const { key, copy } of inner) outer[key] = copy()
    return outer
  }
}

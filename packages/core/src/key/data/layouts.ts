// A record's keys in sorted order, and their encoding. Many objects have the same keys, so both are kept.
import { sha256 } from '../../base/digest.ts'
import { encodeText } from './encoder.ts'

export interface Layout {
  sorted: string[]
  /** Where each of those was among the given keys. */
  order: number[]
  tag: string
}

/** Keys lead from branch to branch, one at a time. */
interface Branch {
  next?: Map<string, Branch>
  layout?: Layout
}

const MAX_BRANCHES = 50_000
/** An object with more keys is a dictionary, whose keys are data. */
const MAX_KEYS = 500
let root: Branch = {}
let branches = 0

function layOut(type: string, keys: string[]): Layout {
  const order = keys.map((_, i) => i).sort((a, b) => (keys[a]! < keys[b]! ? -1 : keys[a]! > keys[b]! ? 1 : 0))
  const sorted = order.map((at) => keys[at]!)
  const tag = `${type}${keys.length}:${sorted.map(encodeText).join('')}`
  return { sorted, order, tag: tag.length > 40 ? `K${sha256(tag).slice(0, 32)}` : tag }
}

function branchAfter(branch: Branch, key: string): Branch {
  let next = (branch.next ??= new Map()).get(key)
  if (!next) {
    branches++
    branch.next.set(key, (next = { next: undefined, layout: undefined }))
  }
  return next
}

export function layoutOf(type: string, keys: string[]): Layout {
  if (keys.length > MAX_KEYS) return layOut(type, keys)
  if (branches > MAX_BRANCHES) [root, branches] = [{}, 0]
  let branch = branchAfter(root, type)
  for (const key of keys) branch = branchAfter(branch, key)
  return (branch.layout ??= layOut(type, keys))
}

import fs from 'node:fs'
import path from 'node:path'

export function makeRows(count) {
  return Array.from({ length: count }, (_, id) => ({
    id,
    customer: `customer ${(id * 7919) % 5003}`,
    email: `user${id}@example.com`,
    total: ((id * 31) % 90_001) / 100,
    paid: id % 3 === 0,
    placedAt: new Date(1_700_000_000_000 + id * 60_000),
    shippedAt: id % 4 ? new Date(1_700_100_000_000 + id * 60_000) : null,
    note: id % 5 ? null : 'leave at the door',
  }))
}

/** `folders` lists how many folders each level has; each last folder has `files` files, whose sizes cycle through `sizes`. */
export function makeTree(dir, { folders, files, sizes }) {
  const leaves = folders.reduce(
    (parents, count) =>
      parents.flatMap((parent) => Array.from({ length: count }, (_, i) => path.join(parent, `d${i}`))),
    [dir],
  )
  let made = 0
  return leaves.flatMap((leaf) => {
    fs.mkdirSync(leaf, { recursive: true })
    return Array.from({ length: files }, (_, i) => {
      const file = path.join(leaf, `f${i}.dat`)
      fs.writeFileSync(file, Buffer.alloc(sizes[made++ % sizes.length], `${made} `))
      return file
    })
  })
}

export const makeNarrowRows = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    name: `n${id % 999}`,
    qty: id % 50,
    ok: id % 2 === 0,
    kind: 'a',
    rank: id % 7,
  }))

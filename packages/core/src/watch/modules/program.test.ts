import { expect, test } from 'vitest'
import { Program } from './program.ts'

test("a program lasts until the code of the project's modules differs", () => {
  const modules = new Map([['/shop/kiln.js', 'set(1)']])
  const context = { globals: {}, runner: { compiler: { loaded: () => modules } } }
  const first = Program.of(context)
  modules.set('/shop/node_modules/glaze/index.js', 'set(1)')
  expect(Program.of(context)).toBe(first)

  // As in a rerun with no isolation, where an edited module takes the old one's place.
  modules.set('/shop/kiln.js', 'set(2)')
  expect([...Program.of(context).code]).toEqual([['/shop/kiln.js', 'set(2)']])
})

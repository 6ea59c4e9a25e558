// The project's modules that a test has loaded.
import path from 'node:path'
import type { KeyContext } from '../../key/context.ts'
import { fileOfUrl, scriptUrls } from '../../key/runtime/scripts.ts'
import { importsOf } from '../../key/walk/imports.ts'
import { mocksModules } from '../../key/walk/module-mocks.ts'
import { vitestImports } from '../../libraries/vitest.ts'
import { isYarnRuntime } from '../../libraries/yarn.ts'

export const MODULE = /\.([cm]?[jt]sx?|json)$/

/** The project's modules that the test has loaded, by any means. The test file is one only where it mocks another. */
export function loadedModules(context: KeyContext): Set<string> {
  const { globals, runner } = context
  const compiled = Array.from(runner?.compiler.loaded() ?? [], ([id]) => id)
  const imported = [...vitestImports(globals), ...compiled].map((id) => id.replace(/\?.*/, ''))
  const urls = globals === globalThis ? [...scriptUrls().values()].filter((url) => url.startsWith('file:')) : []
  const all = [...Object.keys(context.requireCache()), ...imported, ...urls.map(fileOfUrl)]
  const isProjects = (file: string) => path.isAbsolute(file) && !file.includes('node_modules') && !isYarnRuntime(file)
  const files = new Set(all.filter(isProjects).map((file) => path.resolve(file)))
  const main = path.resolve(context.testFile() ?? process.argv[1] ?? '')
  if (!mocksModules(main)) files.delete(main)
  return files
}

/** `files`, and all that they import by a literal name. */
export function withImports(files: Iterable<string>, root: string): Set<string> {
  const reached = new Set(files)
  for (const file of reached) {
    if (/\.[cm]?[jt]sx?$/.test(file) && !file.includes('node_modules')) {
      for (const each of importsOf(file, root)) reached.add(each)
    }
  }
  return reached
}

// Modules that a call imports by a computed name. One that is loaded already is not read again, and Node has no hook
// for importing an ES module, so this errs towards counting a loaded module that the call may not have asked for.

import Module from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { attempt } from '../base/attempt.ts'
import { type AnyFunction, textOf } from '../base/reflect.ts'
import { asOwnAccess } from '../base/system.ts'
import type { KeyContext } from '../key/context.ts'
import { scriptFile, scriptUrls } from '../key/runtime/scripts.ts'
import { findImport, importsOf, mocksModules } from '../key/walk/imports.ts'
import type { Walk } from '../key/walk/walk.ts'
import { jestRuntime } from '../libraries/jest.ts'
import { vitestImports } from '../libraries/vitest.ts'
import { listeners } from './current.ts'
import { noticeCalls } from './wrap.ts'

export const MODULE = /\.([cm]?[jt]sx?|json)$/
const FOLDER_OF_NAME = /(?:import_*|require)\(\s*(?:`(\.[^`$]*)\$|["'](\.[^"']*)["']\s*\+)/g
const MANIFESTS = ['package.json', 'package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock']

/** A package's own files count by its version. */
function noteImport(name: unknown, importer: string, resolve: () => string | undefined): void {
  const all = listeners()
  if (all.length === 0 || (/^\.\.?[/\\]/.test(String(name)) && importer.includes('node_modules'))) return
  const file = asOwnAccess(resolve)
  if (file && path.isAbsolute(file) && !file.includes('node_modules')) {
    for (const listener of all) listener.imported(file)
  }
}

let isJestHooked = false

export function hookRequire({ globals, root }: KeyContext): void {
  noticeCalls<Module>(Module.prototype, 'require', (parent, [name]) =>
    noteImport(name, parent.filename, () => Reflect.get(Module, '_resolveFilename')(name, parent)),
  )
  if (globals === globalThis || isJestHooked) return
  isJestHooked = true
  noticeCalls(jestRuntime(Reflect.get(Module, '_cache')), 'requireModule', (_, [from, name]) =>
    noteImport(name, String(from), () => findImport(String(name), String(from), root)),
  )
}

/** The project's modules that the test has loaded, by any means. The test file is one only where it mocks another. */
export function loadedModules(context: KeyContext): Set<string> {
  const { globals } = context
  const imported = vitestImports(globals).map((id) => id.replace(/\?.*/, ''))
  const native =
    globals === globalThis
      ? [...scriptUrls().values()]
          .filter((url) => url.startsWith('file:'))
          .map((url) => attempt(() => fileURLToPath(url)) ?? '')
      : []
  const all = [...Object.keys(context.requireCache()), ...imported, ...native]
  const files = new Set(
    all.filter((file) => path.isAbsolute(file) && !file.includes('node_modules')).map((file) => path.resolve(file)),
  )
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

/** What the project's own computed imports could have given; undefined for a call that has none. */
export function computedImports(walk: Walk): { files: string[]; folders: string[] } | undefined {
  const [functions = []] = walk.objects()
  const importers = [...functions]
    .map(([fn]) => fn as AnyFunction)
    .filter((fn) => walk.isProjectFunction(fn) && walk.reader.info(fn).facts?.blind.includes('import()'))
  if (importers.length === 0) return undefined
  const { context } = walk
  const folders = importers.flatMap((fn) =>
    [...textOf(fn).matchAll(FOLDER_OF_NAME)].map(([, template, text]) =>
      path.resolve(path.dirname(scriptFile(walk.reader.info(fn).scriptId)), (template ?? text)!.replace(/[^/]*$/, '')),
    ),
  )
  // The name may be a package's.
  const manifests = folders.length < importers.length ? MANIFESTS.map((name) => path.join(context.root, name)) : []
  return { files: [...loadedModules(context), ...manifests], folders }
}

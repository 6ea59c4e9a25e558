// The text that asks a runner to mock a module. Unlike the runner's own list, it tells who asks, and shows a mock that
// has been taken back but is still held by the modules that were loaded with it.
import path from 'node:path'
import { readText } from '../../base/disk.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import { entryFiles, vitestWorker } from '../../libraries/vitest.ts'
import type { KeyContext } from '../context.ts'

const MOCK = /\.(?:mock|doMock|setMock|unstable_mockModule)\(\s*(?:import\()?(?:['"`]([^'"`\n]+))?/g
export const COMMENT = /^[ \t]*(\/\*[^]*?\*\/|\/\/.*)/gm

/** The specifier is '' where it is computed. */
type Mock = [specifier: string, file: string]

const mocksByCode = new BoundedMap<string, boolean>(5000)

const mocksIn = (file: string): Mock[] =>
  [...(readText(file) ?? '').replace(COMMENT, '').matchAll(MOCK)].map(([, specifier = '']) => [specifier, file])

export const mocksModules = (file: string) => (readText(file) ?? '').search(MOCK) >= 0

/** Those of the test file, of a setup file, and of any other module of the project's that has been loaded. */
export function moduleMocks(context: KeyContext): Mock[] {
  const { globals, runner } = context
  const own = new Set(entryFiles(globals, context.testFile()))
  const mocks = [...own].flatMap(mocksIn)
  // Without isolation, Vitest has the modules of earlier test files too.
  const inForce = vitestWorker(globals) && runner?.compiler.mocks().map(({ name }) => name)
  for (const [file, code] of runner && inForce?.length !== 0 ? runner.compiler.loaded() : []) {
    if (own.has(file) || file.includes('node_modules') || !path.isAbsolute(file)) continue
    if (!getOrMake(mocksByCode, code, () => code.search(MOCK) >= 0)) continue
    mocks.push(...mocksIn(file).filter(([specifier]) => !specifier || (inForce?.includes(specifier) ?? true)))
  }
  return mocks
}

// Stands in for Vitest's own command in `testmemo scan`, which has no other way to add to a project's config.
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { bundlePath } from '../setup-files.ts'

const entry = createRequire(path.resolve('index.js')).resolve('vitest/node')
const { parseCLI, startVitest }: typeof import('vitest/node') = await import(pathToFileURL(entry).href)
const { filter, options } = parseCLI(['vitest', ...process.argv.slice(2)])
const { exclude, ...rest } = options
const once = {
  ...rest,
  run: true,
  watch: false,
  // The command does these two after parsing.
  ...(exclude && { cliExclude: [exclude].flat() }),
  ...(filter.some((each) => each.includes(':')) && { includeTaskLocation: true }),
}
const globalSetup = [bundlePath('scan-vitest-root.mjs')]
const filters = filter.map((each) => each.replaceAll(path.sep, '/'))
await (await startVitest('test', filters, once, { test: { globalSetup } } as object)).exit()

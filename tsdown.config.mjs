import { defineConfig } from 'tsdown'

const core = 'packages/core/src'
const vitest = 'packages/vitest-plugin/src'
const jest = 'packages/jest-preset/src'

// Every entry is one file with no shared chunks: Jest pays for each file that a test loads, and may automock it.
const build = (name, source, format, dts = false) => ({
  entry: { [name]: source },
  format,
  // One program of TypeScript's for all entries. One for each takes twice as long.
  dts: dts && { eager: true },
  platform: 'node',
  target: 'node20',
  clean: false,
  report: false,
  checks: { pluginTimings: false },
  fixedExtension: true,
  deps: {
    neverBundle: ['testmemo', 'vitest', /^vitest\//, '@jest/globals', '@electric-sql/pglite'],
    onlyBundle: false,
  },
})

/** The bundler's way to import one of Node's modules copies all of its properties, which takes up to 2 ms a bundle. */
const plainBuiltins = {
  name: 'plain-builtins',
  transform: (code) =>
    code.replace(
      /^import (\w+)(?:, (\{.*\}))? from ('node:\w+');?$/gm,
      (_, name, named, id) => `const ${name} = require(${id});${named ? ` import ${named} from ${id};` : ''}`,
    ),
}

/** A copy of the module as it was when the first of our bundles asked for it. All of them share it. */
const copyOf = (id) =>
  `(require('node:module')[Symbol.for('testmemo.${id}')] ??= Object.create(null, Object.getOwnPropertyDescriptors(require('${id}'))))`

/** Tests spy on these modules. A call of ours would show in a spy's record, and use up its `mock…Once`. */
const unspiedBuiltins = {
  name: 'unspied-builtins',
  transform: (code) =>
    code.replace(
      /^import (\w+|\{[\w, ]+\}) from ['"](node:(?:crypto|os))['"];?$/gm,
      (_, names, id) => `const ${names} = ${copyOf(id)};`,
    ),
}

/** One that each test file's process loads, or each watched child. */
const forEachProcess = (name, source) => ({ ...build(name, source, 'cjs'), plugins: [unspiedBuiltins, plainBuiltins] })

const both = ['esm', 'cjs']

export default defineConfig([
  forEachProcess('engine', `${core}/engine-loader.ts`),
  forEachProcess('engine-core', 'packages/engine/src/index.ts'),
  forEachProcess('replay', `${core}/replay/index.ts`),
  forEachProcess('fixtures', `${core}/fixtures/index.ts`),
  build('janitor', `${core}/fixtures/server/janitor.ts`, 'cjs'),
  build('store-thread', `${core}/store/shared/thread.ts`, 'cjs'),
  // Each watched child parses it.
  { ...forEachProcess('child', `${core}/watch/processes/preload.ts`), minify: true },
  build('cli', `${core}/cli/main.ts`, 'cjs'),
  build('scan', `${core}/cli/scan-command.ts`, 'cjs'),
  build('scan-jest', `${jest}/scan.ts`, 'cjs'),
  build('scan-vitest', `${vitest}/scan/start.ts`, 'esm'),
  build('scan-vitest-root', `${vitest}/scan/root-setup.ts`, 'esm'),
  build('scan-vitest-setup', `${vitest}/scan/setup.ts`, 'esm'),
  build('scan-vitest-worker', `${vitest}/scan/worker.ts`, 'cjs'),
  build('report', `${core}/report/index.ts`, 'cjs'),
  {
    ...build('report-page', `${core}/report/page/main.tsx`, 'iife'),
    platform: 'browser',
    target: 'es2022',
    tsconfig: `${core}/report/page/tsconfig.json`,
    outputOptions: { entryFileNames: '[name].js' },
  },
  build('index', `${core}/index.ts`, both, true),
  build('postgres', `${core}/postgres.ts`, both, true),
  build('store', `${core}/store-kit.ts`, both, true),
  build('vitest', `${vitest}/fixtures.ts`, both, true),
  build('vitest-config', `${vitest}/plugin.ts`, both, true),
  build('vitest-root-setup', `${vitest}/root-setup.ts`, 'esm'),
  build('vitest-replay-setup', `${vitest}/replay-setup.ts`, 'esm'),
  build('jest', `${jest}/with-memo.ts`, both, true),
  build('jest-preset', `${jest}/preset.ts`, 'cjs', true),
  build('jest-sequencer', `${jest}/sequencer.ts`, 'cjs'),
  build('jest-setup', `${jest}/setup.ts`, 'cjs'),
])

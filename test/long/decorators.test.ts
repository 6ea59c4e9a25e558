// Both kinds of decorator, as each compiler writes them.
import { createRequire } from 'node:module'
import path from 'node:path'
import { expect, test } from 'vitest'
import { createProject } from '../support/project.ts'
import { REPO } from '../support/runners.ts'

const require = createRequire(path.join(REPO, 'test/package.json'))

const tsc = (compilerOptions) => (code, isLegacy) =>
  require('typescript').transpileModule(code, {
    compilerOptions: { module: 'commonjs', target: 'es2022', experimentalDecorators: isLegacy, ...compilerOptions },
  }).outputText
const esbuild = (format) => (code, experimentalDecorators) =>
  require('esbuild').transformSync(code, {
    loader: 'ts',
    format,
    target: 'es2022',
    tsconfigRaw: { compilerOptions: { experimentalDecorators } },
  }).code
const swc = (code, isLegacy) =>
  require('@swc/core').transformSync(code, {
    module: { type: 'commonjs' },
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: isLegacy ? { legacyDecorator: true, decoratorMetadata: true } : { decoratorVersion: '2022-03' },
    },
  }).code
const babel = (code, isLegacy) =>
  require('@babel/core').transformSync(code, {
    filename: 'a.ts',
    configFile: false,
    presets: [
      [
        require('@babel/preset-env'),
        { targets: { node: 20 }, include: isLegacy ? ['transform-class-properties'] : [] },
      ],
      require('@babel/preset-typescript'),
    ],
    plugins: [[require('@babel/plugin-proposal-decorators'), { version: isLegacy ? 'legacy' : '2023-11' }]],
  }).code

const COMPILERS = {
  tsc: tsc({}),
  'tsc with tslib, for ES2017': tsc({ importHelpers: true, target: 'es2017' }),
  'tsc for ES5': tsc({ target: 'es5', ignoreDeprecations: '6.0' }),
  esbuild: esbuild('cjs'),
  'esbuild, as ES modules': esbuild('esm'),
  SWC: swc,
  Babel: babel,
}

// Its state is the module's own, as an ORM's registry is. It gives a class's notes by the class's name.
const LIBRARY = `const notes = []
  exports.note = (table, what) => () => void notes.push([table, what])
  exports.notesOf = (Class) => notes.filter(([table]) => table === Class.name).map(([, what]) => what).sort().join()`
const sources = ({ ofClass = 'a', ofField = 'b', ofMethod = 'c', constant = 'd', member = 'e', other = 'f' }) => ({
  'sizes.js': `export const SIZE = '${constant}'; export const UNUSED = '${other}'; export enum Glaze { Matte = '${member}' }`,
  'kiln.js': `import { note } from 'registry'; import { Glaze, SIZE } from './sizes.js'
    @note('Shelf', '${other}') export class Shelf { @note('Shelf', '${other}') name = '' }
    @note('Kiln', '${ofClass}')
    export class Kiln {
      @note('Kiln', '${ofField}') name = ''
      @note('Kiln', SIZE) size = 0
      @note('Kiln', Glaze.Matte) glaze = ''
      @note('Kiln', '${ofMethod}') fire() {}
    }`,
  'main.js': `import { cached } from 'testmemo'; import { notesOf } from 'registry'; import { Kiln } from './kiln.js'
    const describe = () => notesOf(Kiln)
    cached.info(describe).then(({ value, status }) => console.log(status, value === describe()))`,
})

const setups = Object.keys(COMPILERS).flatMap((name) => ['experimental', 'standard'].map((kind) => ({ name, kind })))

test.each(setups)('$kind decorators, by $name', async ({ name, kind }) => {
  const project = createProject({
    'package.json': JSON.stringify({ type: name.includes('ES modules') ? 'module' : 'commonjs' }),
    'node_modules/registry/package.json': '{ "name": "registry", "version": "1.0.0" }',
    'node_modules/registry/index.js': LIBRARY,
  })
  const said = {}
  for (const edit of ['first', 'other', 'ofClass', 'ofField', 'ofMethod', 'constant', 'member']) {
    for (const [file, code] of Object.entries(sources({ [edit]: 'edited' }))) {
      project.write({ [file]: COMPILERS[name](code, kind === 'experimental') })
    }
    said[edit] = (await project.node('main.js')).stdout.trim()
  }
  const miss = 'miss true'
  expect(said).toEqual({
    first: miss,
    other: 'hit true',
    ofClass: miss,
    ofField: miss,
    ofMethod: miss,
    constant: miss,
    member: miss,
  })
})

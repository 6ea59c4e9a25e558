import { expect, test } from 'vitest'
import { analyze } from './analyze.ts'

const readsOf = (body) =>
  analyze(`async function f(x) { ${body} }`).reads.map(({ root, path, use }) => `${use} ${[root, ...path].join('.')}`)

test.each([
  ['return a.b.c', ['value a.b.c']],
  ['return a?.b["c"][0]', ['value a.b.c.0']],
  ['return a.b[x].c', ['value a.b']],
  ['return a.b.c(x)', ['call a.b.c']],
  ['const { b, c: { d } } = a; return b + d.e', ['value a.b', 'value a.c.d.e']],
  ['const { b, ...rest } = a; return rest', ['value a']],
  ['const { b = 1 } = a; return b', ['value a.b']],
  ['let b = a; b = x; return b.c', ['value a']],
  ['const a = 1; return a + x', []],
  ['{ const a = 1 } return a', ['value a']],
  ['return { a }', ['value a']],
  ['a++; b.c += 1; d[x]++; e = x; delete g.h', ['write a', 'write b.c', 'write d', 'write e', 'write g.h']],
  ['return a++', ['write a', 'value a']],
  ['a = a + 1; b[x] = (b[x] ?? 0) + 1', ['write a', 'write b']],
  ['b = a + 1', ['write b', 'value a']],
  ['a.push(x)', ['append a.push']],
  ['return a.push(x)', ['call a.push']],
  ['a ??= new x()', ['fill a']],
  ['a ??= x', ['write a', 'value a']],
  ['if (a === null) a = await x()', ['value a', 'fill a']],
  ['if (a) a = x()', ['value a', 'write a']],
  ['if (!a || x) a = x()', ['value a', 'write a']],
  ['if (!a) a = true', ['value a', 'write a']],
  ['return function () { return this.a }', []],
  ['return () => this.a', ['value this.a']],
])('%s', (body, reads) => expect(readsOf(body)).toEqual(reads))

test('code that differs in meaning has different digests', () => {
  // biome-ignore format: in pairs
  const texts = [
    '(a, b) => a - b', '(a, b) => b - a', '() => p - q - p', '() => p - q - q', '() => 1', '() => "1"', '() => 1n', '() => null', '() => "null"',
    '() => /a/', '() => /a/g', '() => p.a', '() => p?.a', '() => p[a]', '() => ({ a: 1 })', '() => ({ [a]: 1 })', '() => p`\\n`', '() => p`\n`',
    'async () => 1', 'function () { return 1 }', 'function* () { return 1 }', '() => { 1 }', '() => [1, , 2]', '() => [1, 2]', '() => [, 1, 2]',
    '(a) => a++', '(a) => ++a', '() => p * (q + 1)', '() => p * q + 1', '() => { if (p) { q } else { p } }', '() => { if (p) { q } p }',
    '() => { let a; { let b; return a } }', '() => { let a; { let b; return b } }', '() => `a${p}`', '() => `${p}a`',
    'class { #a; m() { return this.#a } }', 'class { static a }', 'class { a }', 'class { get a() {} }', 'class { a() {} }',
  ]
  const digests = texts.map((text) => analyze(text).digest)
  expect(texts.filter((_, i) => digests.indexOf(digests[i]) !== i)).toEqual([])
})

test.each([
  'get a() { return this.#b }',
  'async *[Symbol.iterator]() { yield super.a }',
  '#a() {}',
  'async() {}',
  '() => new.target',
  'function (await, yield) { with (await) return 010 }',
])('the text %s parses', (text) => expect(analyze(text).digest).toHaveLength(64))

const COMPILED = `Promise.resolve().then(() => _interop_require_wildcard(require('m')))`

test.each([
  [`return (await import('m')).a.b`, ['a']],
  [`const { a, b: { c } } = await __vite_ssr_dynamic_import__('m')`, ['a', 'b']],
  [`const { a } = await ${COMPILED}`, ['a']],
  [`return require('m').a()`, ['a']],
  [`const { a, ...rest } = require('m')`, ['a', '']],
  [`const { [x]: a } = require('m')`, ['']],
  [`return require('m')[x]`, ['']],
  [`const { a } = x(await import('m'))`, ['']],
  [`return import('m').then(x)`, ['']],
  [`return ${COMPILED}.then(x)`, ['']],
  [`const { a } = await x.then(() => require('m'))`, ['']],
])('%s takes %j of the module', (body, names) => {
  expect(analyze(`async function f(x) { ${body} }`).taken).toEqual(names.map((name) => ['m', name]))
})

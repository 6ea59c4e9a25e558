// What is remembered between calls must never show in a key. A module that was loaded a moment ago has had nothing
// remembered of it, so its key is the plain walk's.
import fs from 'node:fs'
import { Session } from 'node:inspector'
import { createRequire } from 'node:module'
import path from 'node:path'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openMemo, SEEDED, tempDir } from '../../../test-support.ts'

/** Each part is a function to key, and the ways to change what it reads. */
const SOURCE = `
  const parts = {
    constant() { const box = { n: 0 }; return [() => box.n, (n) => { box.n = n }] },
    reassigned() { let held = 0; return [() => held, (n) => { held = n }] },
    parameter(held = 0) { return [() => held, (n) => { [held] = [n] }] },
    counted() { var held = 0; return [function () { return held }, () => { held++ }] },
    method() { let held = 0; return [{ get() { return held } }.get, (n) => { ({ held } = { held: n }) }] },
    declaration() { function held() {}; return [() => held, (n) => { held = n }] },
    inLoop() {
      let read
      const steps = (function* () { for (;;) { var held = (yield read) ?? 0; read ??= () => held } })()
      steps.next()
      return [steps.next(0).value, (n) => steps.next(n)]
    },
    late() {
      const steps = (function* () { var held = yield () => held })()
      return [steps.next().value, (n) => steps.next(n)]
    },
    twin() {
      const [first, second] = [(() => { const held = 1; return () => held })(), parts.reassigned()]
      return [() => first() + second[0](), second[1]]
    },
    bound() { const box = { n: 0 }; return [function (other) { return this.n + other.n }.bind(box, box), (n) => { box.n = n }] },
    proxy() { const target = { n: 0 }, proxy = new Proxy(target, {}); return [() => [proxy], (n) => { target.n = n }] },
    many() {
      const boxes = [0, 1, 2].map((n) => ({ n }))
      const all = boxes.flatMap((box) => [function () { return this.n }.bind(box), new Proxy(box, {})])
      return [() => [all], (n) => { boxes[n % 3].n = n + 1 }, (n) => { all.push(all.splice(n, 1)[0]) }]
    },
    record() {
      const record = { b: 1, a: 2 }
      return [
        () => [record],
        (n) => { record['abcde'[n]] = n },
        (n) => { delete record['abcde'[n]] },
        (n) => { Object.defineProperty(record, 'a', { value: n, enumerable: n > 1, writable: true, configurable: true }) },
        (n) => { Object.setPrototypeOf(record, n > 1 ? null : Object.prototype) },
      ]
    },
    patched() {
      let first = 0
      class Client { get() { return first } }
      const client = new Client()
      return [
        () => client.get(),
        (n) => { first = n },
        (n) => { Client.prototype.get = function () { return n } },
        (n) => { client.get = () => n },
        () => { delete client.get },
      ]
    },
    list() {
      const list = Array.from({ length: 60 }, (_, i) => 'name ' + i)
      return [
        () => [list],
        (n) => { list[59] = [0, -0, NaN, undefined, { n }][n] },
        (n) => { list.length = 58 + n },
        (n) => { delete list[n] },
        (n) => { Object.defineProperty(list, 'extra', { value: n, configurable: true }) },
        (n) => { list[Symbol.for('extra')] = n },
        () => { delete list.extra; delete list[Symbol.for('extra')]; for (let i = 0; i < list.length; i++) list[i] = i },
      ]
    },
  }
  module.exports = (name) => parts[name]()`

const NAMES = [...SOURCE.matchAll(/^ {4}(\w+)\(/gm)].map(([, name]) => name)

function loaderFor(place, source) {
  const file = path.join(tempDir(), place, 'index.cjs')
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(path.join(path.dirname(file), 'package.json'), '{ "name": "parts", "version": "1.0.0" }')
  fs.writeFileSync(file, source)
  return createRequire(file)(file)
}

test.each([
  ["the project's code", 'src'],
  ['a library', 'node_modules/parts'],
])('in %s, each shortcut gives the key of the plain walk, across random changes', async (_, place) => {
  const make = loaderFor(place, SOURCE)
  const { memoize } = openMemo()
  const keyOf = (fn) => memoize(fn).key()
  const warm = async (fn) => {
    for (let i = 0; i < 12; i++) await keyOf(fn)
  }
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(4)), { minLength: 1, maxLength: 6 })
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...NAMES), changes, async (name, all) => {
      const apply = ([, ...ways], [way, n]) => ways[way % ways.length](n)
      const kept = make(name)
      await warm(kept[0])
      for (const [i, change] of all.entries()) {
        apply(kept, change)
        const fresh = make(name)
        for (const each of all.slice(0, i + 1)) apply(fresh, each)
        expect(await keyOf(kept[0])).toBe(await keyOf(fresh[0]))
      }
    }),
    { ...SEEDED, numRuns: 240 },
  )

  // The shortcuts were taken: these are keyed with no request to the inspector.
  const post = vi.spyOn(Session.prototype, 'post')
  onTestFinished(() => post.mockRestore())
  const requestsFor = async ([fn]) => {
    await warm(fn)
    post.mockClear()
    await keyOf(fn)
    return post.mock.calls.length > 0
  }
  const asked = []
  for (const name of ['constant', 'bound', 'proxy', 'reassigned']) asked.push(await requestsFor(make(name)))
  expect(asked).toEqual([false, false, false, true])
})

test.each([
  ['eval', `module.exports = () => { let held = 0; return [() => held, (n) => eval('held = n')] }`],
  ['arguments', 'module.exports = () => (function (held) { return [() => held, (n) => { arguments[0] = n }] })(0)'],
])('a variable that is written through %s is read again', async (_, source) => {
  const [read, change] = loaderFor('node_modules/parts', source)()
  const { key } = openMemo().memoize(read)
  const keys = new Set()
  for (let i = 0; i < 400; i++) keys.add(await key())
  change(1)
  expect(keys.add(await key()).size).toBe(2)
})

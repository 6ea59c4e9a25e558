// The decorators of the classes that a call reaches. Compilers move them out of the class, and so out of the key.
import { getOrMake } from '../../base/maps.ts'
import { type AnyFunction, nameOf, ownValue } from '../../base/reflect.ts'
import { scriptFile } from '../../key/runtime/scripts.ts'
import { textDigest } from '../../key/syntax/facts.ts'
import { DECORATOR_HELPER } from '../../key/syntax/module/decorators.ts'
import type { Walk } from '../../key/walk/walk.ts'
import { Program } from '../modules/program.ts'
import { Slice } from '../modules/slice.ts'
import type { Surroundings } from '../surroundings.ts'
import { sliced } from './sliced.ts'

interface Decorators {
  file: string
  slice: Slice
}

const known = new WeakMap<AnyFunction, Decorators | null>()
const decorating = new WeakMap<Program, [file: string, code: string][]>()

function find(Class: AnyFunction, walk: Walk, program: Program): Decorators | null {
  const { text, line, scriptId } = walk.reader.info(Class)
  const all = getOrMake(decorating, program, () => [...program.code].filter(([, code]) => DECORATOR_HELPER.test(code)))
  if (!all.some(([, code]) => code.includes(text))) return null
  // With its decorators moved out, one class may well have another's text.
  const having = [...program.code].filter(([, code]) => code.includes(text)).map(([file]) => file)
  const file = having.length === 1 ? having[0]! : scriptFile(scriptId)
  const facts = program.facts(file)
  if (!facts) throw new Error(`the module of ${nameOf(Class)} cannot be read`)
  const lineAt = (at: number) => program.lineAt(file, at)
  const starts = facts.classes
    .filter(([digest, [start, end]]) => digest === textDigest(text) && lineAt(start) <= line && line <= lineAt(end))
    .map(([, , part]): [string, number] => [file, part])
  return starts.length > 0 ? { file, slice: new Slice(program, starts) } : null
}

/** Compiled for ES5, a class is a function that is named as one. */
const mayBeClass = (fn: AnyFunction, walk: Walk) =>
  ownValue(fn, 'prototype') !== undefined && /^(class\b|function _?[A-Z])/.test(walk.reader.info(fn).text)

function decoratorsIn({ functions, walk, context, places }: Surroundings): [string, Slice][] {
  let program: Program | undefined
  return functions
    .filter((fn) => mayBeClass(fn, walk))
    .flatMap((Class) => {
      const found = getOrMake(known, Class, () => find(Class, walk, (program ??= Program.of(context))))
      return found ? [[`decorators of ${nameOf(Class)} in ${places.spell(found.file)}`, found.slice]] : []
    })
}

export const decorators = sliced({
  kind: 'decorators',
  mayHave: ({ functions, walk }) => functions.some((fn) => mayBeClass(fn, walk)),
  slicesOf: decoratorsIn,
})

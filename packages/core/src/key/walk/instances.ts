import { bareName, fieldsOf } from '../../base/fields.ts'
import { type Field, isObject, nameOf, textOf } from '../../base/reflect.ts'
import { withArticle } from '../../base/text.ts'
import { type ClassInfo, methodsFrom } from '../runtime/classes.ts'
import { isSelfFilled } from '../runtime/lazy.ts'
import { addWeakCollections } from './library-functions.ts'
import { noteTable } from './memo-tables.ts'
import type { Walk } from './walk.ts'

const EMITTER_FIELDS = /^(_events|_eventsCount|_maxListeners|_readableState|_writableState|@@.*)$/

/**
 * The fields of an instance of a project's class: `all` but those that it fills lazily, and the `settled` ones, which
 * are what a live handle counts by.
 */
export function stateOfInstance(object: object, info: ClassInfo, walk: Walk): { all: Field[]; settled: Field[] } {
  const classes = info.projectClasses.map((Class) => ({
    facts: walk.factsOf(Class),
    scriptId: walk.reader.info(Class).scriptId,
  }))
  const fields = fieldsOf(object, info)
  const usesOf = (name: string) =>
    classes.flatMap(({ facts, scriptId }) =>
      facts.reads
        .filter((read) => read.root === 'this' && read.path[0] === name)
        .map((read) => ({ ...read, scriptId })),
    )
  for (const { facts, scriptId } of classes) {
    for (const [name] of facts.tables.filter(({ root }) => root === 'this').map(({ path }) => path)) {
      noteTable(fields.find(([each]) => each === name)?.[1], { name: name!, scriptId, kind: 'own field' }, walk)
    }
  }
  const hasFills = classes.some(({ facts }) => facts.reads.some((read) => read.use === 'fill'))
  const all = fields.filter(([name, value]) => {
    const fill = hasFills && usesOf(name).find((read) => read.use === 'fill' && read.path.length === 1)
    if (!fill || !isSelfFilled({ name, value, scriptId: fill.scriptId, kind: 'own field' })) return true
    walk.bookkeeping.noteSlot({ name, value, scriptId: fill.scriptId })
    return false
  })
  if (!info.isEmitter) return { all, settled: all }

  // Below a library's class most fields are the library's, so only those that the project's code names count.
  const isOnlyProjects = info.platform.length === 1 && classes.length === chainLength(object) - 2
  const settled = all.filter(([name, value]) => {
    const uses = usesOf(name)
    if (EMITTER_FIELDS.test(name) || (!isOnlyProjects && uses.length === 0)) return false
    const isLog =
      uses.some(({ use }) => use === 'append') && uses.every(({ use }) => use === 'append' || use === 'write')
    if (isLog) return false
    if (!classes.some(({ facts }) => facts.reassigned.includes(name))) return true
    return (isObject(value) || typeof value === 'string') && !/^(state|status|last.*)$/.test(bareName(name))
  })
  return { all, settled }
}

function chainLength(object: object): number {
  const prototype = Object.getPrototypeOf(object)
  return prototype ? 1 + chainLength(prototype) : 0
}

/** A call such as `getSlots(this)`. Compilers' helpers start with an underscore. */
const HANDS_OVER_THIS = /(?:(?<![\w$.#])[a-zA-Z$][\w$]*|\.get|\(0, ?[\w$.]+\))\(this[,)]/

/** A library's instance with no fields, whose methods look it up somewhere, keeps its state in that place. */
export function addHiddenState(object: object, info: ClassInfo, walk: Walk): void {
  const isFound = () => walk.weakState.has(object)
  const methods = methodsFrom(Object.getPrototypeOf(object))
  for (const method of methods) if (!isFound()) addWeakCollections(method, walk)
  if (isFound() || !methods.some((method) => HANDS_OVER_THIS.test(textOf(method)))) return
  walk.noteOpaque(`${withArticle(nameOf(info.Class!) || 'object')} whose package keeps its state`)
}

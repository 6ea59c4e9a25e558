// The inspector does not show an arrow function's `this`. It can be told from the way to the arrow: an object that the
// arrow was reached through, and whose own code made it.
import { types } from 'node:util'
import { getOrMake } from '../../base/maps.ts'
import { type AnyFunction, findProperty, isRealFunction, textOf } from '../../base/reflect.ts'
import { methodsFrom } from '../runtime/classes.ts'
import { isMock } from '../runtime/mocks.ts'
import { textDigest } from '../syntax/facts.ts'
import type { Passed, Via, Visit, Walk } from './walk.ts'

/** Nearest first. */
function* wayBack(visit: Visit): Generator<Passed> {
  for (let via: Via | undefined = visit; via; via = via.from) {
    yield* (via.through ?? []).filter(({ object }) => !types.isProxy(object)).reverse()
  }
}

/** The instance in whose field or constructor the project's arrow was made, or the class for a static field. */
export function ownerOfArrow(visit: Visit, arrow: AnyFunction, walk: Walk): Passed | undefined {
  const { text, scriptId } = walk.reader.info(arrow)
  const digest = textDigest(text)
  for (const passed of wayBack(visit)) {
    const { object, step } = passed
    const classes = typeof object === 'function' ? [object as AnyFunction] : (walk.infoOf(object)?.projectClasses ?? [])
    const isMaker = (Class: AnyFunction) =>
      !isMock(Class) &&
      walk.reader.info(Class).scriptId === scriptId &&
      walk.factsOf(Class).arrows.some(([made, field]) => made === digest && (field === step || field === ''))
    if (!classes.some(isMaker)) continue
    const isOwn = Object.hasOwn(object, step) || step.startsWith('#')
    // An object holds one arrow of each text. A second one was made by another instance and handed to this one.
    const isFirst = walk.isNew(object, `arrow ${digest} ${step}`)
    const found = findProperty(object, step)
    if (isOwn && (isFirst || (typeof found === 'object' && found.value === arrow))) return passed
  }
  return undefined
}

const textsByPrototype = new WeakMap<object, string[]>()

function couldMake(prototype: object | null, arrowText: string): boolean {
  const texts = prototype ? getOrMake(textsByPrototype, prototype, () => methodsFrom(prototype).map(textOf)) : []
  return texts.some((text) => text.length > arrowText.length && text.includes(arrowText))
}

/** For a static method's arrow: the class, or one that it extends. */
function couldMakeStatically(Class: unknown, arrowText: string): boolean {
  if (!isRealFunction(Class)) return false
  return textOf(Class).includes(arrowText) || couldMakeStatically(Object.getPrototypeOf(Class), arrowText)
}

/** A library makes arrows in any method, so the owner is the nearest object whose class has the arrow's text. */
export function ownerOfLibraryArrow(visit: Visit, text: string): Passed | undefined {
  return [...wayBack(visit)].find(
    ({ object }) =>
      object !== visit.fn &&
      (couldMakeStatically(object, text) ||
        (typeof object !== 'function' && couldMake(Object.getPrototypeOf(object), text))),
  )
}

/** Whether the code that made the arrow is in the key, and so most likely the object that it was called on. */
export function hasPossibleOwner(text: string, walk: Walk): boolean {
  const [functions = []] = walk.objects()
  const isMaker = (fn: object) => textOf(fn).length > text.length && textOf(fn).includes(text)
  return (
    [...walk.prototypes].some((prototype) => couldMake(prototype, text)) || [...functions].some(([fn]) => isMaker(fn))
  )
}

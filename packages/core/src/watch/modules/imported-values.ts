// What a call's imports lead to that is in memory already: the exports of shared modules, and the project's globals.
import { readText } from '../../base/disk.ts'
import { BoundedMap, getOrMake, groupBy } from '../../base/maps.ts'
import { readExport } from '../../base/module-exports.ts'
import { dataAt, type Field, isModule, isObject, ownValue, textOf } from '../../base/reflect.ts'
import { surroundingName } from '../../key/runtime/globals.ts'
import { isDouble } from '../../key/runtime/mocks.ts'
import type { ImportLink } from '../../key/walk/bookkeeping.ts'
import { namesImported } from '../../key/walk/imports.ts'
import type { Surroundings } from '../surroundings.ts'
import { type Instance, instancesOf } from './instances.ts'

/** Whether a CommonJS module's export can be read apart from the rest. A function may reach that through `this`. */
function standsAlone(exports: object, name: string): boolean {
  const value = ownValue(exports, name)
  return typeof value === 'function' ? !/\bthis\b/.test(textOf(value)) : value !== undefined
}

function exportsTaken({ exports }: Instance, link: ImportLink, { places }: Surroundings): Field[] {
  const names = link.names ?? namesImported(link.specifier, link.importer)
  if (!isObject(exports) || !(isModule(exports) || names.every((name) => standsAlone(exports, name)))) {
    return [[places.spell(link.file), exports]]
  }
  const taken = names.includes('') ? Object.keys(exports).sort() : names
  return taken.map((name) => [name, readExport(exports, name)])
}

/** The globals that cached calls have made, which are not there when those hit. */
const madeByCalls = new WeakMap<object, Map<string, unknown>>()

/** Call it as a miss begins, and what it returns as that ends. */
export function noteGlobals(globals: object): () => void {
  const known = new Set(Object.keys(globals))
  return () => {
    const made = getOrMake(madeByCalls, globals, () => new Map())
    for (const name of Object.keys(globals)) if (!known.has(name)) made.set(name, dataAt(globals, name))
  }
}

const wordsByText = new BoundedMap<string, Set<string>>(2000)

/** The project's globals whose names are in these files, which may be TypeScript and so cannot be parsed. */
function globalsNamed(files: Set<string>, { context: { globals }, walk }: Surroundings): Field[] {
  const texts = [...files].filter((file) => /\.[cm]?[jt]sx?$/.test(file)).map((file) => readText(file) ?? '')
  const words = texts.map((text) => getOrMake(wordsByText, text, () => new Set(text.match(/[\w$]+/g))))
  const isProjects = ([name, value]: Field) => {
    if (value === undefined || value === madeByCalls.get(globals)?.get(name)) return false
    if (typeof value === 'function') return isDouble(value) || walk.isProjectFunction(value)
    const isNodes = isObject(value) && globals !== globalThis && value === Reflect.get(globalThis, name)
    return !isNodes && !surroundingName(value, globals)
  }
  const names = Object.keys(globals).filter((name) => words.some((each) => each.has(name)))
  return names
    .sort()
    .map((name): Field => [name, dataAt(globals, name)])
    .filter(isProjects)
}

/** Follows the links as far as the modules that `counts` accepts. What lies beyond one is read through its exports. */
export function importedValues(links: ImportLink[], surroundings: Surroundings, counts: (each: Instance) => boolean) {
  const byImporter = groupBy(links, ({ importer }) => importer)
  const [shared, unshared] = [new Set<string>(), new Set<string>()]
  const values: Field[] = []
  const pending = [...(byImporter.get('') ?? [])]
  for (const link of pending) {
    const instances = instancesOf(link.file, surroundings.context).filter(counts)
    for (const instance of instances) values.push(...exportsTaken(instance, link, surroundings))
    if (instances.length > 0) shared.add(link.file)
    else if (unshared.size < unshared.add(link.file).size) pending.push(...(byImporter.get(link.file) ?? []))
  }
  return { values: [...values, ...globalsNamed(unshared, surroundings)], shared, unshared }
}

// The statements at the top level of the project's modules that hand something to a library which the call reaches,
// such as `dayjs.extend(utc)`. A library's module-wide state is not read, so these stand for it.
import { getOrMake } from '../../base/maps.ts'
import { originOfFile, packageFolder } from '../../key/runtime/origin.ts'
import type { Target } from '../../key/syntax/module/index.ts'
import type { Link } from '../../key/syntax/module/tree.ts'
import { Program } from '../modules/program.ts'
import { exportsNamed, Slice } from '../modules/slice.ts'
import { reachedPackages } from '../packages/dependencies.ts'
import type { Surroundings } from '../surroundings.ts'
import { sliced } from './sliced.ts'

interface Statement {
  file: string
  part: number | Link
  /** Their folders. */
  packages?: string[]
}

const known = new WeakMap<Program, { all: Statement[]; slices: Map<string, Slice> }>()

/** Through the project's own modules, which may pass a library on or wrap its setting up in a function. */
function packagesBehind(program: Program, file: string, target: Target, seen: Set<string>): string[] {
  const [specifier, name, isCalled] = target
  if (seen.size === seen.add(`${file} ${target}`).size) return []
  return exportsNamed(program, program.resolve(specifier, file), name).flatMap(([at, found]) => {
    const origin = found || !at ? undefined : originOfFile(at, program.context.root)
    if (!found) return origin?.kind === 'library' ? packageFolder(origin) : []
    const next = [...(found.link ? [[...found.link, isCalled] as Target] : []), ...(isCalled ? found.targets : [])]
    return next.flatMap((each) => packagesBehind(program, at, each, seen))
  })
}

function statementsIn(program: Program): Statement[] {
  return [...program.code.keys()].sort().flatMap((file): Statement[] => {
    const facts = program.facts(file)
    // One that cannot be parsed counts whole, for every library.
    if (!facts) return [{ file, part: ['', ''] }]
    return facts.statements.flatMap(([part, targets]) => {
      const packages = targets.flatMap((target) => packagesBehind(program, file, target, new Set()))
      return packages.length > 0 ? { file, part, packages } : []
    })
  })
}

function slicesFor({ walk, context, places }: Surroundings): [string, Slice][] {
  const program = Program.of(context)
  const { all, slices } = getOrMake(known, program, () => ({ all: statementsIn(program), slices: new Map() }))
  const reached = all.length > 0 ? reachedPackages(walk.bookkeeping.packages, context).folders : undefined
  const byFile = new Map<string, [string, number | Link][]>()
  for (const { file, part, packages } of all) {
    // A module that the call imports itself counts whole, and is loaded only on a miss.
    if (walk.bookkeeping.imported.has(file) || packages?.every((folder) => !reached!.has(folder))) continue
    getOrMake(byFile, file, () => []).push([file, part])
  }
  return [...byFile].map(([file, starts]) => [
    `statements that set up a library in ${places.spell(file)}`,
    getOrMake(slices, `${starts}`, () => new Slice(program, starts)),
  ])
}

export const statements = sliced({
  kind: 'statements',
  mayHave: ({ walk }) => walk.bookkeeping.packages.size > 0,
  slicesOf: slicesFor,
})

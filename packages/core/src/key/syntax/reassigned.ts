// Which of the variables that a script's functions capture can come to hold something else.
import type { Variable } from 'eslint-scope'
import { getOrMake } from '../../base/maps.ts'
import { around, isClass, isFunction, type Node, type Parents, parentsOf } from './ast.ts'
import { textDigest } from './facts.ts'
import { parseScript, resolveNames } from './parse.ts'

/** By the digest of a function's text. */
export type Reassigned = Record<string, string[]>

/** These write to variables without naming them. */
const HIDDEN_WRITES = /(?<![\w$.])(eval\s*\(|with\s*\(|arguments\[[^\]]*\]\s*(\+\+|--|[-+*/%&|^<>?]*=(?!=)))/

const isLoop = (node: Node) => /^(For|While|DoWhile)/.test(node.type)

function isSetOnce({ defs, references, identifiers }: Variable, parents: Parents): boolean {
  // An import follows its export.
  if (defs.length !== 1 || defs[0]!.type === 'ImportBinding') return false
  if (references.some((each) => each.isWrite() && each.identifier !== identifiers[0])) return false
  const declaration = around(
    identifiers[0]!,
    parents,
    (node) => node.type === 'VariableDeclaration' || isFunction(node),
  )
  // Unlike `let`, a `var` is the same variable each time round.
  const outer = declaration?.kind === 'var' && around(declaration, parents, (node) => isLoop(node) || isFunction(node))
  return !outer || !isLoop(outer)
}

/** A function that is not listed is one of which nothing is known. */
export function findReassigned(source: string): Reassigned {
  if (HIDDEN_WRITES.test(source)) return {}
  const program = parseScript(source)
  const parents = parentsOf(program)
  const { variables, free } = resolveNames(program)
  const unsure = [
    ...variables
      .filter((each) => !isSetOnce(each, parents))
      .flatMap(({ references, scope }) =>
        references.map(({ identifier }) => ({ identifier, block: scope.block as Node | undefined })),
      ),
    // The wrapper that a loader puts around a file declares some of these.
    ...free.map((identifier) => ({ identifier, block: undefined })),
  ]
  const names = new Map<Node, Set<string>>()
  for (const { identifier, block } of unsure) {
    for (let at: Node | undefined = identifier; at && at !== block; at = parents.get(at)) {
      if (isCallable(at)) getOrMake(names, at, () => new Set()).add(identifier.name)
    }
  }
  const found: Reassigned = {}
  for (const [node, parent] of parents) {
    if (!isCallable(node)) continue
    const digest = textDigest(textOf(node, parent, source))
    found[digest] = [...new Set([...(found[digest] ?? []), ...(names.get(node) ?? [])])]
  }
  return found
}

const isCallable = (node: Node) => isFunction(node) || isClass(node)

/** As `Function.prototype.toString` gives it, which for a method begins at its name. */
function textOf(node: Node, parent: Node, source: string): string {
  const isMethod =
    parent.value === node && (parent.type === 'MethodDefinition' || parent.method || /^[gs]et$/.test(parent.kind))
  const text = source.slice(...(isMethod ? parent : node).range)
  return isMethod && parent.static ? text.replace(/^static\s+/, '') : text
}

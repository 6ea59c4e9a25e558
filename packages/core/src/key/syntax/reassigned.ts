// Which of the variables that a script's functions capture can come to hold something else.
import type { Variable } from 'eslint-scope'
import { forEachChild, isFunction, type Node, type Parents, parentsOf } from './ast.ts'
import { textDigest } from './facts.ts'
import { parseScript, resolveNames } from './parse.ts'

/** By the digest of a function's text. */
export type Reassigned = Record<string, string[]>

/** These write to variables without naming them. */
const HIDDEN_WRITES = /(?<![\w$.])(eval\s*\(|with\s*\(|arguments\[[^\]]*\]\s*(\+\+|--|[-+*/%&|^<>?]*=(?!=)))/

/** Unlike `let`, a `var` is the same variable each time round. */
function isInLoop(declaration: Node, parents: Parents): boolean {
  for (let at = parents.get(declaration); at && !isFunction(at); at = parents.get(at)) {
    if (/^(For|While|DoWhile)/.test(at.type)) return true
  }
  return false
}

function isSetOnce({ defs, references, identifiers }: Variable, parents: Parents): boolean {
  // An import follows its export.
  if (defs.length !== 1 || defs[0]!.type === 'ImportBinding') return false
  if (references.some((each) => each.isWrite() && each.identifier !== identifiers[0])) return false
  let declaration = identifiers[0] as Node | undefined
  while (declaration && declaration.type !== 'VariableDeclaration' && !isFunction(declaration)) {
    declaration = parents.get(declaration)
  }
  return declaration?.kind !== 'var' || !isInLoop(declaration, parents)
}

/** A function that is not listed is one of which nothing is known. */
export function findReassigned(source: string): Reassigned {
  if (HIDDEN_WRITES.test(source)) return {}
  const program = parseScript(source)
  const parents = parentsOf(program)
  const { manager, free } = resolveNames(program)
  const variables = manager.scopes.flatMap((scope) => scope.variables)
  const unsure = [
    ...variables
      .filter((each) => !isSetOnce(each, parents))
      .flatMap(({ references, scope }) =>
        references.map(({ identifier }) => ({ identifier, block: scope.block as Node | undefined })),
      ),
    // The wrapper that a loader puts around a file declares some of these.
    ...free.map(({ identifier }) => ({ identifier, block: undefined })),
  ]
  const names = new Map<Node, Set<string>>()
  for (const { identifier, block } of unsure) {
    for (let at: Node | undefined = identifier; at && at !== block; at = parents.get(at)) {
      if (isCallable(at)) names.set(at, (names.get(at) ?? new Set<string>()).add(identifier.name))
    }
  }
  const found: Reassigned = {}
  const visit = (node: Node) => {
    if (isCallable(node)) {
      const digest = textDigest(textOf(node, parents.get(node)!, source))
      found[digest] = [...new Set([...(found[digest] ?? []), ...(names.get(node) ?? [])])]
    }
    forEachChild(node, visit)
  }
  visit(program)
  return found
}

const isCallable = (node: Node) => isFunction(node) || /^Class(Expression|Declaration)$/.test(node.type)

/** As `Function.prototype.toString` gives it, which for a method begins at its name. */
function textOf(node: Node, parent: Node, source: string): string {
  const isMethod =
    parent.value === node && (parent.type === 'MethodDefinition' || parent.method || /^[gs]et$/.test(parent.kind))
  const text = source.slice(...(isMethod ? parent : node).range)
  return isMethod && parent.static ? text.replace(/^static\s+/, '') : text
}

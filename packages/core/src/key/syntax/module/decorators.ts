// Compilers move a class's decorators out of it, into calls of a helper of theirs beside the class or around it.

import { getOrMake } from '../../../base/maps.ts'
import { dotted, isClass, isFunction, type Node } from '../ast.ts'
import { chainOf, type ModuleTree } from './tree.ts'

/** In the name of every such helper, or of the module that it is imported from. */
export const DECORATOR_HELPER = /_(?:\w*decorate|apply_?decs)|helpers\/(?:\w+\/)?\w*(?:decorate|applyDecs)/i

export interface Decorated {
  /** The class. Compiled for ES5, it is a function. */
  node: Node
  statements: Node[]
}

function helperCallsIn(tree: ModuleTree, statement: Node): Node[] {
  const calls: Node[] = []
  tree.forEachRun(statement, (node) => {
    if (node.type !== 'CallExpression') return
    const { base, path } = chainOf(node.callee)
    if (DECORATOR_HELPER.test([dotted(base), ...path, tree.linkOf(node.callee)].join(' '))) calls.push(node)
  })
  return calls
}

/** The statement that makes a class, also where that is done by a function or a class which the compiler wrote. */
function makerOf(tree: ModuleTree, node: Node): Node {
  const statement = tree.statementOf(node)
  const block = tree.parents.get(statement)!
  const outer = tree.parents.get(block)
  if (block.type === 'StaticBlock') return makerOf(tree, outer!)
  const isWrapper = outer && isFunction(outer) && tree.isRunAtOnce(outer) && tree.statementOf(outer).type
  return isWrapper && isWrapper.endsWith('Declaration') ? makerOf(tree, outer) : statement
}

const isConstructor = (tree: ModuleTree, node: Node) =>
  node.type === 'FunctionDeclaration' && makerOf(tree, node) !== node

export function decoratedIn(tree: ModuleTree): Decorated[] {
  const calls = new Map<Node, Node[]>()
  const callsIn = (statement: Node) => getOrMake(calls, statement, () => helperCallsIn(tree, statement))
  const classes = [...tree.parents.keys()].filter((node) => isClass(node) || isConstructor(tree, node))
  return classes.flatMap((node) => {
    const maker = makerOf(tree, node)
    // The variables that hold the class.
    const names = new Set<string | undefined>([node.id?.name])
    for (const each of tree.around(node)) {
      names.add(dotted(each.id ?? each.left))
      if (each === maker) break
    }
    names.delete(undefined)
    const block = tree.parents.get(maker)!
    const siblings: Node[] = block.body ?? block.consequent
    const statements = siblings.slice(siblings.indexOf(maker)).filter((statement) => {
      for (const { id, init } of statement.declarations ?? []) if (names.has(dotted(init))) names.add(dotted(id))
      const isGiven = (argument: Node) => names.has(dotted(argument)?.replace(/\.prototype$/, ''))
      return statement === maker || callsIn(statement).some((call) => call.arguments.some(isGiven))
    })
    return statements.length > 1 || callsIn(maker).length > 0 ? { node, statements } : []
  })
}

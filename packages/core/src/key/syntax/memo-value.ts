// Whether what a helper puts in its table would be the same whichever call put it there.

import { getOrMake } from '../../base/maps.ts'
import { around, calleeName, dotted, isFunction, type Node, nodesOf, type Parents, someNode } from './ast.ts'
import { isRead } from './lazy-fill.ts'

export function isEmptyCollection(node: Node): boolean {
  if (node.type === 'NewExpression') return /^(Weak)?(Map|Set)$/.test(node.callee.name) && node.arguments.length === 0
  if (calleeName(node) === 'Object.create') return node.arguments[0]?.raw === 'null'
  return (node.type === 'ObjectExpression' ? node.properties : node.elements)?.length === 0
}

/** A record that starts empty or from constants is there to be filled in by whoever asks for it. */
function isBlankRecord(node: Node): boolean {
  const members: (Node | null)[] =
    node.type === 'ObjectExpression' ? node.properties.map((each: Node) => each.value) : []
  return isEmptyCollection(node) || members.some((each) => each && (each.type === 'Literal' || isBlankRecord(each)))
}

interface Work {
  helper: Node
  key: Node
  value: Node
  /** The code that runs only for a key that the table lacks. */
  onMiss: Node[]
  /** Whether the table is the object's own, and so is not shared between objects. */
  mayUseThis: boolean
}

/** A compiled async function is a body that is called at once, inside the function that has the parameters. */
function parametersOf(fn: Node, parents: Parents): Node[] {
  if (parents.get(fn)?.callee !== fn) return fn.params
  const outer = around(fn, parents, isFunction)
  return [...fn.params, ...(outer ? parametersOf(outer, parents) : [])]
}

/** By name, the expressions that each of its variables is given. */
function sourcesIn(helper: Node): Map<string, Node[]> {
  const sources = new Map<string, Node[]>()
  for (const node of nodesOf(helper.body)) {
    if (!/^(VariableDeclarator|AssignmentExpression|For(In|Of)Statement)$/.test(node.type)) continue
    const [target, source] = node.type === 'VariableDeclarator' ? [node.id, node.init] : [node.left, node.right]
    if (!source || target.type === 'MemberExpression') continue
    for (const { name } of nodesOf(target)) if (name) getOrMake(sources, name, () => []).push(source)
  }
  return sources
}

export function followsFromKey({ helper, key, value, onMiss, mayUseThis }: Work, parents: Parents): boolean {
  const namesIn = (tree: Node) => nodesOf(tree).filter((node) => node.type === 'Identifier' && isRead(node, parents))
  const declared = parametersOf(helper, parents).flatMap(nodesOf)
  const parameters = new Set<string>(['arguments', ...declared.flatMap((node) => node.name ?? [])])
  const sources = sourcesIn(helper)

  /** The code that `trees` are worked out by, through the helper's own variables. */
  const expand = (trees: Node[]) => {
    const all = new Set(trees)
    for (const tree of all) {
      for (const { name } of namesIn(tree)) for (const source of sources.get(name) ?? []) all.add(source)
    }
    return [...all]
  }
  /** What they read of the parameters: `user.id`, or all of `user`. */
  const pathsIn = (trees: Node[]) =>
    trees.flatMap(namesIn).flatMap((start) => {
      let node = start
      while (parents.get(node)!.object === node && dotted(parents.get(node))) node = parents.get(node)!
      return parameters.has(start.name) ? [dotted(node)!] : []
    })

  const inKey = pathsIn(expand([key]))
  const isInKey = (path: string) => inKey.some((each) => path === each || path.startsWith(`${each}.`))
  const [making, running] = [expand([value]), expand(onMiss)]
  const movesOn = (node: Node) =>
    node.type === 'UpdateExpression' || (node.type === 'AssignmentExpression' && node.operator !== '=')
  const usesThis = running.some((tree) => someNode(tree, ({ type }) => type === 'ThisExpression'))
  return (
    pathsIn(making).length > 0 &&
    pathsIn(running).every(isInKey) &&
    (mayUseThis || !usesThis) &&
    ![value, ...(sources.get(value.name) ?? [])].some(isBlankRecord) &&
    !making.some((tree) => someNode(tree, movesOn))
  )
}

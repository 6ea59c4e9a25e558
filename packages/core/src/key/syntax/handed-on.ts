// `run(…, { env: { ...process.env, A: 'a' } })`: a value, or a copy of it, that is written directly as a call's `env`.
import { calleeName, calleeOf, dotted, type Node, type Parents, staticKey } from './ast.ts'

function isCopiedInto(node: Node, parent: Node): boolean {
  if (parent.type === 'SpreadElement' || (node.type === 'SpreadElement' && parent.type === 'ObjectExpression')) {
    return true
  }
  return calleeName(parent) === 'Object.assign' && parent.arguments[0].type === 'ObjectExpression'
}

/** For the `process` of such a `process.env`: the name at the root of the callee, and the path from there. */
export function takerOf(start: Node, parents: Parents): { root: Node; path: string[] } | undefined {
  let node = parents.get(start)!
  while (node.type === 'MemberExpression' && staticKey(node) !== 'env') node = parents.get(node)!
  if (node.type !== 'MemberExpression') return undefined
  while (isCopiedInto(node, parents.get(node)!)) node = parents.get(node)!
  const property = parents.get(node)!
  if (property.type !== 'Property' || property.value !== node || staticKey(property) !== 'env') return undefined
  const options = parents.get(property)!
  const call = parents.get(options)!
  if (!call.arguments?.includes(options)) return undefined
  let root = calleeOf(call)
  const path = dotted(root)?.split('.').slice(1)
  while (root.type === 'MemberExpression') root = root.object
  return path && { root, path }
}

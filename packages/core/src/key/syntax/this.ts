// Whose `this` a piece of code sees.
import { dotted, isFieldDefinition, isFunction, type Node, type Parents, staticKey } from './ast.ts'
import { type Facts, textDigest } from './facts.ts'

/** For a `this` that belongs to the root: the root, or the member of a root class that it is in. */
export function memberOwning(start: Node, root: Node, parents: Parents): Node | undefined {
  for (let node = start; node !== root; node = parents.get(node)!) {
    const parent = parents.get(node)!
    const isMemberBody = /^(Method|Property)Definition$/.test(parent.type) && parent.value === node
    if (isMemberBody || parent.type === 'StaticBlock') return parents.get(parent) === root.body ? parent : undefined
    const hasOwnThis = isFunction(node) && node.type !== 'ArrowFunctionExpression'
    if (hasOwnThis) return undefined
  }
  return root
}

export function isInCallback(start: Node, member: Node, parents: Parents): boolean {
  let node = start
  while (node !== member && node.type !== 'ArrowFunctionExpression') node = parents.get(node)!
  return node !== member
}

/** The field that the expression around `start` is stored in. */
function fieldAround(start: Node, member: Node, parents: Parents): string {
  if (member.type === 'PropertyDefinition') return staticKey(member) ?? ''
  for (let node = start; node !== member; node = parents.get(node)!) {
    if (node.operator === '=' && dotted(node.left.object) === 'this') return staticKey(node.left) ?? ''
    if (isFieldDefinition(node) && dotted(node.arguments[0]) === 'this') return String(node.arguments[1].value ?? '')
  }
  return ''
}

/** `text` is that of `root`. */
export function arrowsMadeBy(root: Node, text: string, parents: Parents): Facts['arrows'] {
  if (root.type === 'ArrowFunctionExpression') return []
  return [...parents.keys()].flatMap((node) => {
    const member = node.type === 'ArrowFunctionExpression' ? memberOwning(node, root, parents) : undefined
    if (!member || (member.type === 'MethodDefinition' && member.kind !== 'constructor')) return []
    const own = text.slice(node.range[0] - root.range[0], node.range[1] - root.range[0])
    return [[textDigest(own), fieldAround(node, member, parents)]]
  })
}

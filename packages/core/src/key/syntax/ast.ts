/** An ESTree node. Rewriting treats every kind alike, which the published union types do not allow. */
export interface Node {
  type: string
  // oxlint-disable-next-line typescript/no-explicit-any
  [field: string]: any
}

export type Parents = Map<Node, Node>

export const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string'

export const isFunction = (node: Node) => /^(Arrow)?Function(Expression|Declaration)$/.test(node.type)

export const isClass = (node: Node) => /^Class(Expression|Declaration)$/.test(node.type)

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key in node) {
    const field = node[key]
    if (isNode(field)) visit(field)
    else if (Array.isArray(field)) for (const item of field) if (isNode(item)) visit(item)
  }
}

export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  let found = test(node)
  forEachChild(node, (child) => {
    found ||= someNode(child, test)
  })
  return found
}

/** Rewrites a tree in place, children first. */
export function rewrite(node: Node, change: (node: Node) => Node): Node {
  for (const key in node) {
    const field = node[key]
    if (isNode(field)) node[key] = rewrite(field, change)
    else if (Array.isArray(field)) node[key] = field.map((item) => (isNode(item) ? rewrite(item, change) : item))
  }
  return change(node)
}

/** Each node's parent, in source order. */
export function parentsOf(root: Node, parents: Parents = new Map()): Parents {
  forEachChild(root, (child) => parentsOf(child, parents.set(child, root)))
  return parents
}

/** The innermost node around `start` that passes the test. */
export function around(start: Node, parents: Parents, test: (node: Node) => boolean): Node | undefined {
  let node = parents.get(start)
  while (node && !test(node)) node = parents.get(node)
  return node
}

/** The name in `a.b`, `a['b']`, `a.#b` or `{ b: … }`; undefined where it is computed. */
export function staticKey(node: Node): string | undefined {
  const key: Node = node.property ?? node.key
  if (key.type === 'PrivateIdentifier') return `#${key.name}`
  if (key.type === 'Literal') return key.regex ? undefined : String(key.value)
  return node.computed ? undefined : key.name
}

/** `a.b.c` for a chain of names; undefined for any other expression. */
export function dotted(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name
  if (node?.type === 'ThisExpression') return 'this'
  if (node?.type === 'ChainExpression') return dotted(node.expression)
  if (node?.type !== 'MemberExpression') return undefined
  const [object, key] = [dotted(node.object), staticKey(node)]
  return object === undefined || key === undefined ? undefined : `${object}.${key}`
}

/** The function that a call names, seen through the `(0, module.name)` of compiled imports. */
export const calleeOf = ({ callee }: Node): Node =>
  callee.type === 'SequenceExpression' ? callee.expressions.at(-1) : callee

export const calleeName = (node: Node): string => (node.type === 'CallExpression' ? (dotted(calleeOf(node)) ?? '') : '')

export function isNothing(node: Node): boolean {
  if (node.type === 'Literal') return node.raw === 'null'
  return node.type === 'UnaryExpression' ? node.operator === 'void' : dotted(node) === 'undefined'
}

export function literalText(node: Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0].value.cooked
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

/** `Object.defineProperty(object, name, …)`, or the helper that a class field is compiled to. */
export const isFieldDefinition = (node: Node) =>
  /define_?property|publicField/i.test(dotted(node.callee) ?? '') && node.arguments.length > 1

/** The nodes of a tree, in source order. */
export const nodesOf = (root: Node): Node[] => [root, ...parentsOf(root).keys()]

// Removes what only formatting and Istanbul's instrumentation change.
import { calleeName, type Node } from './ast.ts'

function isCounter(node: Node): boolean {
  let target = node.type === 'UpdateExpression' ? node.argument : undefined
  while (target?.type === 'MemberExpression') target = target.object
  return target !== undefined && /^cov_\w+$/.test(calleeName(target))
}

const isNoise = (node: Node) =>
  node.type === 'EmptyStatement' || (node.type === 'ExpressionStatement' && isCounter(node.expression))

/** Istanbul puts braces around every body, so every body gets them. */
function asBlock(node: Node): Node {
  if (node.type === 'BlockStatement') return node
  return { type: 'BlockStatement', body: isNoise(node) ? [] : [node], range: node.range }
}

export function withoutLayout(node: Node): Node {
  switch (node.type) {
    case 'SequenceExpression':
      node.expressions = node.expressions.filter(
        (item: Node, i: number, all: Node[]) => !isCounter(item) || i === all.length - 1,
      )
      return node.expressions.length === 1 ? node.expressions[0] : node
    case 'Program':
    case 'BlockStatement':
    case 'StaticBlock':
      node.body = node.body.filter((item: Node) => !isNoise(item))
      return node
    case 'SwitchCase':
      node.consequent = node.consequent.filter((item: Node) => !isNoise(item))
      return node
    case 'IfStatement':
      node.consequent = asBlock(node.consequent)
      node.alternate &&= asBlock(node.alternate)
      if (node.alternate?.body.length === 0) node.alternate = null
      return node
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'WithStatement':
      node.body = asBlock(node.body)
      return node
    case 'ArrowFunctionExpression':
      if (node.body.type !== 'BlockStatement') {
        node.body = asBlock({ type: 'ReturnStatement', argument: node.body, range: node.body.range })
      }
      node.expression = false
      return node
    case 'TemplateLiteral':
      if (node.expressions.length > 0) return node
      return { ...node, asText: node.quasis[0].value.cooked }
    case 'TaggedTemplateExpression':
      delete node.quasi.asText
      return node
    default:
      return node
  }
}

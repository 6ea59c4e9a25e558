import { dotted, isFunction, isNothing, type Node, type Parents, someNode } from './ast.ts'

type IsTarget = (node: Node) => boolean

/** Whether `test` being `outcome` means that the target holds nothing. */
export function impliesEmpty(test: Node, outcome: boolean, isTarget: IsTarget): boolean {
  if (isTarget(test)) return !outcome
  if (test.operator === '!') return impliesEmpty(test.argument, !outcome, isTarget)
  if (test.type === 'LogicalExpression') {
    const sides = [test.left, test.right].map((side) => impliesEmpty(side, outcome, isTarget))
    return test.operator === (outcome ? '&&' : '||') ? sides.includes(true) : !sides.includes(false)
  }
  if (!/^[=!]==?$/.test(test.operator) || test.type !== 'BinaryExpression') return false
  const comparesToNothing = (a: Node, b: Node) =>
    a.operator === 'typeof' ? isTarget(a.argument) && b.value === 'undefined' : isTarget(a) && isNothing(b)
  const isComparison = comparesToNothing(test.left, test.right) || comparesToNothing(test.right, test.left)
  return isComparison && test.operator.startsWith('=') === outcome
}

function runsOnlyWhenEmpty(start: Node, isTarget: IsTarget, parents: Parents): boolean {
  for (
    let node = start, parent = parents.get(node);
    parent && !isFunction(parent);
    node = parent, parent = parents.get(node)
  ) {
    if (parent.test && (node === parent.consequent || node === parent.alternate)) {
      if (impliesEmpty(parent.test, node === parent.consequent, isTarget)) return true
    } else if (parent.type === 'LogicalExpression' && node === parent.right) {
      if (impliesEmpty(parent.left, parent.operator === '&&', isTarget)) return true
    } else if (parent.type === 'BlockStatement') {
      const leavesIfFilled = (each: Node) =>
        each.type === 'IfStatement' &&
        each.consequent.body.at(-1)?.type === 'ReturnStatement' &&
        impliesEmpty(each.test, false, isTarget)
      if (parent.body.slice(0, parent.body.indexOf(node)).some(leavesIfFilled)) return true
    }
  }
  return false
}

/** Whether a value is the product of some work, as opposed to a flag or an argument that is being remembered. */
function isMade(value: Node, assignment: Node, parents: Parents): boolean {
  const doesWork = (node: Node) => someNode(node, (each) => /^(Call|New|Await|Yield|Import)Expression$/.test(each.type))
  // An empty collection is there to be filled by whoever asks for it.
  if (value.type === 'NewExpression' && /^(Weak)?(Map|Set)$|^Array$/.test(value.callee.name)) return false
  if (value.type !== 'Identifier') return doesWork(value)
  const siblings: Node[] = parents.get(parents.get(assignment)!)?.body ?? []
  const declarators: Node[] = Array.isArray(siblings) ? siblings.flatMap((each) => each.declarations ?? []) : []
  return declarators.some(({ id, init }) => id.name === value.name && init && doesWork(init))
}

/** Whether `node` makes a value for a variable or property only while that holds none: `client ??= connect()`. */
export function isLazyFill(node: Node, parents: Parents): boolean {
  const target = node.type === 'AssignmentExpression' ? dotted(node.left) : undefined
  if (target === undefined) return false
  const keepsOld = /^(\?\?|\|\|)$/.test(node.right.operator) && dotted(node.right.left) === target
  const value: Node = keepsOld ? node.right.right : node.right
  const readsTarget = (each: Node) => each.type === node.left.type && dotted(each) === target && isRead(each, parents)
  if (!isMade(value, node, parents) || someNode(value, readsTarget)) return false
  if (node.operator === '??=' || node.operator === '||=') return true
  return node.operator === '=' && (keepsOld || runsOnlyWhenEmpty(node, (each) => dotted(each) === target, parents))
}

/** Not a property's name, and not the target of a write such as the reset in `.catch(() => { client = null })`. */
export function isRead(node: Node, parents: Parents): boolean {
  const parent = parents.get(node)!
  if (!parent.computed && (parent.property === node || parent.key === node)) return false
  return parent.operator !== '=' || parent.left !== node
}

// How code uses a name from outside itself: which property path, and for what.
import type { Variable } from 'eslint-scope'
import { calleeName, dotted, type Node, type Parents, staticKey } from './ast.ts'
import type { Read } from './facts.ts'
import { isLazyFill } from './lazy-fill.ts'

export type Use = Omit<Read, 'root'> & { isAwaited?: boolean }

export interface Tree {
  parents: Parents
  /** Local variables by their declaring identifier. */
  variables: Map<Node, Variable>
}

const APPENDS = new Set(['push', 'unshift', 'add', 'set'])

/** The uses that start at `start`, an expression that stands for the path `prefix`. */
export function usesOf(start: Node, tree: Tree, prefix: string[] = [], hops = 0): Use[] {
  const { parents } = tree
  const path = [...prefix]
  let node = start
  let parent = parents.get(node)!
  for (; parent.type === 'ChainExpression' || parent.object === node; node = parent, parent = parents.get(node)!) {
    if (parent.type === 'ChainExpression') continue
    const key = parent.type === 'MemberExpression' ? staticKey(parent) : undefined
    if (key === undefined) break
    path.push(key)
  }

  if (parent.callee === node || parent.tag === node) {
    if (parent.type === 'NewExpression' || node === start) return [{ path, use: 'value' }]
    if (path.at(-1) === 'then') return [{ path, use: 'call', isAwaited: true }]
    return [{ path, use: APPENDS.has(path.at(-1)!) && isDiscarded(parent, parents) ? 'append' : 'call' }]
  }
  if (parent.operator === 'typeof') return [{ path, use: 'type' }]
  if (parent.left === node && isLazyFill(parent, parents)) return [{ path, use: 'fill' }]
  const write = writeTo(node, parents)
  if (write) {
    const usesOldValue = write.operator !== '=' && write.operator !== 'delete'
    const isOnlyWritten = !usesOldValue || (isDiscarded(write, parents) && !/^(\?\?|\|\||&&)=$/.test(write.operator))
    const written: Use = { path, use: 'write' }
    return isOnlyWritten ? [written] : [written, { path, use: 'value' }]
  }
  if (onlyFeedsItself(node, parents)) return []
  if (parent.type === 'VariableDeclarator' && parent.init === node && hops < 4) {
    return boundTo(parent.id, path, tree, hops)
  }
  return [{ path, use: 'value', isAwaited: isAwaited(node, parents) }]
}

/** Compilers turn `await` into `yield`, and a function that returns a promise has its caller wait for it. */
function isAwaited(node: Node, parents: Parents): boolean {
  const parent = parents.get(node)!
  if (parent.type === 'ArrayExpression') return calleeName(parents.get(parent)!).startsWith('Promise.')
  return /^(AwaitExpression|YieldExpression|ReturnStatement)$/.test(parent.type)
}

/** `const { host } = config` reads one property, and `const self = this` reads what `self` is used for. */
function boundTo(pattern: Node, path: string[], tree: Tree, hops: number): Use[] {
  const whole: Use[] = [{ path, use: 'value' }]
  if (pattern.type === 'ObjectPattern') {
    if (pattern.properties.some((each: Node) => each.type !== 'Property' || staticKey(each) === undefined)) return whole
    return pattern.properties.flatMap((each: Node) => boundTo(each.value, [...path, staticKey(each)!], tree, hops))
  }
  const references = tree.variables.get(pattern)?.references
  if (!references || references.filter((reference) => reference.isWrite()).length !== 1) return whole
  return references.flatMap((each) => (each.isWrite() ? [] : usesOf(each.identifier, tree, path, hops + 1)))
}

/** The assignment, update or delete whose target is `node` or lies inside it. */
function writeTo(start: Node, parents: Parents): Node | undefined {
  let node = start
  while (parents.get(node)!.type === 'MemberExpression' && parents.get(node)!.object === node) node = parents.get(node)!
  const parent = parents.get(node)!
  if (parent.type === 'AssignmentExpression') return parent.left === node ? parent : undefined
  return parent.type === 'UpdateExpression' || parent.operator === 'delete' ? parent : undefined
}

function isDiscarded(node: Node, parents: Parents): boolean {
  const parent = parents.get(node)!
  if (parent.type === 'ExpressionStatement' || parent.operator === 'void' || parent.update === node) return true
  if (parent.type === 'SequenceExpression') return parent.expressions.at(-1) !== node || isDiscarded(parent, parents)
  const isBranch =
    /^(Logical|Conditional|Chain)Expression$/.test(parent.type) && node !== parent.left && node !== parent.test
  return isBranch && isDiscarded(parent, parents)
}

/** The old value in `calls = calls + 1` or `seen[id] = (seen[id] ?? 0) + 1`. */
function onlyFeedsItself(start: Node, parents: Parents): boolean {
  let node = start
  for (let parent = parents.get(node)!; ; node = parent, parent = parents.get(node)!) {
    const hasDefault = parent.type === 'LogicalExpression' && parent.right.type === 'Literal'
    const isOperand = /^(BinaryExpression|SpreadElement|ArrayExpression)$/.test(parent.type)
    if (hasDefault || isOperand || parent.object === node) continue
    if (parent.operator !== '=' || !isDiscarded(parent, parents)) return false
    const target = dotted(parent.left) ?? dotted(parent.left.object)
    return target !== undefined && target === dotted(start)
  }
}

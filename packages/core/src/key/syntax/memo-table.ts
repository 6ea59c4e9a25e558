// Recognises a helper's own memo table: `if (!seen.has(k)) seen.set(k, work(k))`, and the other ways to write that.
// What the table holds must be unable to show in the helper's result, so anything near but not quite this is not one.
import { around, dotted, isFunction, type Node, nodesOf, type Parents, someNode, staticKey } from './ast.ts'
import { impliesEmpty } from './lazy-fill.ts'
import { followsFromKey, isEmptyCollection } from './memo-value.ts'

export interface MemoTable {
  /** `seen` or `this.seen`. */
  table: string
  /** The variable or `this` in that name. */
  base: Node
  /** Each place where the helper names the table. */
  mentions: Node[]
}

type Access = { node: Node; mention: Node; key: Node } & ({ kind: 'has' | 'get' } | { kind: 'set'; value: Node })
type Fill = Access & { kind: 'set' }

/** What is done with the table where `mention` names it. */
function accessAt(mention: Node, parents: Parents): Access | undefined {
  const parent = parents.get(mention)!
  const outer = parents.get(parent)
  if (parent.operator === 'in' && parent.right === mention) {
    return { kind: 'has', node: parent, mention, key: parent.left }
  }
  if (parent.type !== 'MemberExpression' || parent.object !== mention || !outer) return undefined
  if (parent.computed) {
    const key: Node = parent.property
    if (outer.type === 'UpdateExpression') return undefined
    if (outer.type !== 'AssignmentExpression' || outer.left !== parent) {
      return { kind: 'get', node: parent, mention, key }
    }
    return /^(\?\?|\|\|)?=$/.test(outer.operator)
      ? { kind: 'set', node: outer, mention, key, value: outer.right }
      : undefined
  }
  const [kind, [key, value] = []] = [staticKey(parent), outer.callee === parent ? outer.arguments : undefined]
  if (key && (kind === 'has' || kind === 'get')) return { kind, node: outer, mention, key }
  return value && kind === 'set' ? { kind, node: outer, mention, key, value } : undefined
}

/** Forgetting entries, or starting with none, cannot change what the helper returns. */
export function onlyEmpties(mention: Node, parents: Parents): boolean {
  const parent = parents.get(mention)!
  const outer = parents.get(parent)
  if (parent.id === mention || (parent.operator === '=' && parent.left === mention)) {
    const value: Node | null = parent.id ? parent.init : parent.right
    return !value || isEmptyCollection(value)
  }
  if (parent.type !== 'MemberExpression' || parent.object !== mention) return false
  return outer?.operator === 'delete' || (outer?.callee === parent && /^(clear|delete)$/.test(staticKey(parent) ?? ''))
}

const sameCode = (a: Node, b: Node) => {
  const print = (node: Node) =>
    JSON.stringify(node, (name, value) =>
      /^(start|end|range)$/.test(name) ? undefined : typeof value === 'bigint' ? '' : value,
    )
  return print(a) === print(b)
}
const contains = (tree: Node, node: Node) => someNode(tree, (each) => each === node)

/** Whether `node` writes into, or calls a method for its effect on, something that `isHeld`. */
function changesHeld(node: Node, isHeld: (node: Node | undefined) => boolean): boolean {
  const callee = node.type === 'ExpressionStatement' && node.expression.callee
  let target: Node | undefined =
    callee || (node.type === 'AssignmentExpression' ? node.left : node.type === 'UpdateExpression' && node.argument)
  while (target && !isHeld(target.object)) target = target.object
  return Boolean(target)
}

/** The statements that run only for a key that the table lacks; undefined where that can show in the result. */
function missPath(helper: Node, fill: Fill, reads: Access[], parents: Parents): Node[] | undefined {
  const alias = reads.map(({ kind, node }) => kind === 'get' && parents.get(node)!.id?.name).find(Boolean)
  const isValue = (node: Node | undefined) =>
    node !== undefined &&
    (reads.some((read) => read.node === node && read.kind === 'get') || (alias && node.name === alias))
  const isProbe = (node: Node) => isValue(node) || reads.some((read) => read.node === node)
  const isStored = (node: Node | undefined) =>
    node === fill.node || (node?.name !== undefined && node.name === fill.value.name)
  if (someNode(helper.body, (node) => changesHeld(node, (each) => isValue(each) || each === fill.node))) {
    return undefined
  }
  if (fill.node.operator === '??=' || fill.node.operator === '||=') return reads.length === 0 ? [fill.node] : undefined

  const statements: Node[] = helper.body.body
  const at = statements.findIndex((each) => each.type === 'IfStatement' && someNode(each.test, isProbe))
  const guard = statements[at]
  if (!guard || guard.alternate || guard.test.type === 'LogicalExpression') return undefined
  const [taken, rest] = [guard.consequent.body as Node[], statements.slice(at + 1)]
  const early = reads.filter(
    ({ node }) => !contains(guard.test, node) && !statements.slice(at).some((each) => contains(each, node)),
  )
  const isAliasDeclaredLast =
    early.length === 1 && alias && statements[at - 1]!.declarations?.at(-1).init === early[0]!.node
  if (early.length > 0 && !isAliasDeclaredLast) return undefined
  if (reads.some(({ kind, node }) => kind === 'has' && !contains(guard.test, node))) return undefined
  const isFill = (each: Node) =>
    each.expression === fill.node || each.argument === fill.node || each.expression?.right === fill.node

  if (impliesEmpty(guard.test, true, isProbe)) {
    const setsAlias = (each: Node) => each.expression?.operator === '=' && isValue(each.expression.left)
    const isQuiet = (each: Node) =>
      each.type === 'VariableDeclaration' ||
      (each.type === 'ExpressionStatement' &&
        (setsAlias(each) || isFill(each) || each.expression.type !== 'AssignmentExpression'))
    const assigned: Node[] = taken.filter(setsAlias).map((each) => each.expression.right)
    const endsWithValue =
      !alias || early.length === 0 || (assigned.length === 1 && (isValue(fill.value) || isStored(assigned[0])))
    return taken.some(isFill) && taken.every(isQuiet) && endsWithValue ? taken : undefined
  }
  const returns = rest
    .flatMap(nodesOf)
    .filter((node) => node.type === 'ReturnStatement' && around(node, parents, isFunction) === helper)
  const last = rest.at(-1)
  const returnsSame =
    taken.length === 1 &&
    taken[0]!.type === 'ReturnStatement' &&
    isValue(taken[0]!.argument) &&
    returns.length === 1 &&
    returns[0] === last &&
    (isStored(last!.argument) || (isValue(last!.argument) && last!.argument.name === undefined))
  return impliesEmpty(guard.test, false, isProbe) && returnsSame && rest.some(isFill) ? rest : undefined
}

function tableFilledBy(fill: Fill, table: string, parents: Parents): MemoTable | undefined {
  const helper = around(fill.node, parents, isFunction)
  if (!helper) return undefined
  const mentions = nodesOf(helper.body).filter((node) => {
    const parent = parents.get(node)!
    return node.type === fill.mention.type && dotted(node) === table && (parent.property !== node || parent.computed)
  })
  const reads: Access[] = []
  for (const mention of mentions.filter((each) => each !== fill.mention && !onlyEmpties(each, parents))) {
    const access = accessAt(mention, parents)
    if (!access || access.kind === 'set' || !sameCode(access.key, fill.key)) return undefined
    reads.push(access)
  }
  const onMiss = missPath(helper, fill, reads, parents)
  if (!onMiss) return undefined
  const base: Node = fill.mention.object ?? fill.mention
  const work = { helper, key: fill.key, value: fill.value, onMiss, mayUseThis: base.type === 'ThisExpression' }
  return followsFromKey(work, parents) ? { table, base, mentions } : undefined
}

export function memoTablesIn(parents: Parents): MemoTable[] {
  return [...parents.keys()].flatMap((node) => {
    const isName = node.type === 'Identifier' || node.object?.type === 'ThisExpression'
    const access = isName ? accessAt(node, parents) : undefined
    const table = access?.kind === 'set' && dotted(node)
    return (table && tableFilledBy(access, table, parents)) || []
  })
}

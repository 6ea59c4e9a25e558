// Undoes what Babel, TypeScript, SWC and Vite do to code, so that the same rules apply before and after them.
import { calleeName, dotted, isFunction, isNothing, type Node, someNode } from './ast.ts'

/** Helpers that replace themselves when first called. They count by name. */
export const SELF_REPLACING_HELPER =
  /^_(typeof|extends|get|set|construct|[gs]et_?prototype_?of|wrap_?native_?super|is_?native_?reflect_?construct|regenerator(Runtime|Define)?|wrap_?reg_?exp)\d*$/i

export const ASYNC_HELPER = /\b_async_?to_?generator\d*\b/i
const INTEROP_HELPER = /\b(_interop_?require_?(wildcard|default)\d*|__import(Star|Default))\b/i
const THIS_PASSING_HELPER = /\b(__awaiter|__generator|__asyncGenerator|_ts_generator)\b/

const isTemporary = (name: string | undefined) => name !== undefined && /^_[\w$]*$/.test(name)

function callAsArrow(fn: Node, args: Node[]): Node {
  return { type: 'CallExpression', callee: { ...fn, type: 'ArrowFunctionExpression', id: null }, arguments: args }
}

function fromCall(node: Node): Node {
  const name = calleeName(node)
  const [first, ...rest]: Node[] = node.arguments
  if (!first) return node
  if (INTEROP_HELPER.test(name) || ASYNC_HELPER.test(name)) return first
  // These helpers are handed `this` whether or not the body uses it.
  const body = rest.at(-1)
  if (THIS_PASSING_HELPER.test(name) && body?.type === 'FunctionExpression') {
    if (first.type === 'ThisExpression' || isNothing(first)) return callAsArrow(body, rest.slice(0, -1))
  }
  const { object, property } = node.callee
  const isCalledAtOnce = object?.type === 'FunctionExpression' && !object.id && property.name === 'call'
  if (
    isCalledAtOnce &&
    first.type === 'ThisExpression' &&
    !someNode(object, (inner) => dotted(inner) === 'arguments')
  ) {
    return callAsArrow(object, rest)
  }
  const isViteEnv = name === 'Object.assign' && dotted(first.left) === 'globalThis.__vitest_worker__.metaEnv'
  return isViteEnv ? first.right : node
}

/** `(_a = x) !== null && _a !== void 0 ? _a : y` is `x ?? y`, and its mirror image is `x?.y`. */
function fromConditional(node: Node): Node {
  const { left, right, operator } = node.test
  const comparison = operator === '&&' ? '!==' : '==='
  if (node.test.type !== 'LogicalExpression' || left.operator !== comparison || right.operator !== comparison) {
    return node
  }
  if (left.right.raw !== 'null' || right.right.operator !== 'void') return node
  const isStored = left.left.operator === '=' && isTemporary(dotted(left.left.left))
  const [name, value] = isStored ? [dotted(left.left.left), left.left.right] : [left.left.name, left.left]
  if (name === undefined || dotted(right.left) !== name) return node
  if (operator === '&&' && dotted(node.consequent) === name) {
    return { type: 'LogicalExpression', operator: '??', left: value, right: node.alternate, range: node.range }
  }
  if (operator !== '||' || node.consequent.operator !== 'void') return node
  let link = node.alternate
  while (link && dotted(link.object) !== name) link = link.object ?? link.callee ?? link.expression
  if (!link) return node
  Object.assign(link, { object: value, optional: true })
  return { type: 'ChainExpression', expression: node.alternate, range: node.range }
}

const isExport = (node: Node) => node.operator === '=' && /^exports\.[^.]+$/.test(dotted(node.left) ?? '')

/** Babel mirrors each write to an exported variable onto `exports`. */
function fromExportMirror(node: Node): Node {
  if (node.type === 'SequenceExpression') {
    const [saved, mirror, result] = node.expressions
    const isMirror = node.expressions.length === 3 && isExport(mirror) && isTemporary(dotted(result))
    return isMirror && saved.right?.type === 'UpdateExpression' ? saved.right : node
  }
  const written = node.right.type === 'UpdateExpression' ? node.right.argument : node.right.left
  const isWrite = node.right.type === 'UpdateExpression' || node.right.type === 'AssignmentExpression'
  return isExport(node) && isWrite && `exports.${dotted(written)}` === dotted(node.left) ? node.right : node
}

export function withoutCompilation(node: Node): Node {
  if (node.type === 'CallExpression') return fromCall(node)
  if (node.type === 'ConditionalExpression') return fromConditional(node)
  return node.type === 'AssignmentExpression' || node.type === 'SequenceExpression' ? fromExportMirror(node) : node
}

/** For `function () { …; return _name.apply(this, arguments) }`, the name. */
function appliedName(fn: Node): string | undefined {
  const call = isFunction(fn) ? fn.body.body.at(-1)?.argument : undefined
  if (call?.type !== 'CallExpression' || call.arguments.map(dotted).join() !== 'this,arguments') return undefined
  return /^(_[\w$]*)\.apply$/.exec(calleeName(call))?.[1]
}

/** Babel turns an async function into one that only forwards to another. */
export function forwardsTo(fn: Node): string | undefined {
  const hasPlainParameters = fn.params?.every((parameter: Node) => parameter.type === 'Identifier')
  return hasPlainParameters && fn.body.body.length === 1 ? appliedName(fn) : undefined
}

/** That other function replaces itself with the real body on its first call. The body stands for it. */
export function withoutSelfReplacement(fn: Node): Node {
  const name = appliedName(fn)
  const assignment = name && fn.body.body.length === 2 ? fn.body.body[0].expression : undefined
  if (assignment?.operator !== '=' || dotted(assignment.left) !== name) return fn
  const isMarked =
    assignment.right.type === 'CallExpression' && /regenerator/i.test(calleeName(assignment.right.callee.object ?? fn))
  const body = isMarked ? assignment.right.arguments[0] : assignment.right
  return body?.type === 'FunctionExpression' ? body : fn
}

// A few words by which the author knows a function that has no name.
import { VITE_IMPORT } from '../../libraries/vitest.ts'
import { dotted, isFunction, type Node, nodesOf, staticKey } from './ast.ts'

const MAX_LENGTH = 60
/** What Babel, SWC and TypeScript call an imported module. */
const IMPORT_ALIAS = /^_([\w$]+?)\d*$|^([\w$]+?)_\d+$/

const unwrapped = (node: Node): Node =>
  node.type === 'SequenceExpression'
    ? unwrapped(node.expressions.at(-1))
    : /^(Await|Yield|Chain)Expression$/.test(node.type) && (node.argument ?? node.expression)
      ? unwrapped(node.argument ?? node.expression)
      : node

/** A chain of names and calls as its author wrote it, without the arguments. */
function spell(given: Node): string | undefined {
  const node = unwrapped(given)
  if (node.type === 'MemberExpression') {
    const alias = node.object.type === 'Identifier' ? node.object.name : ''
    const step = node.computed ? undefined : staticKey(node)
    if (VITE_IMPORT.test(alias)) return step === 'default' ? '' : step
    const module = IMPORT_ALIAS.exec(alias)
    if (module && !/^_this\d*$/.test(alias)) return step === 'default' ? (module[1] ?? module[2]) : step
    const object = spell(node.object)
    return object === undefined ? undefined : step === undefined ? `${object}[…]` : object ? `${object}.${step}` : step
  }
  const callee: Node | undefined = node.callee ?? node.tag
  if (!callee) return dotted(node)?.replace(/^_this\d*$/, 'this')
  const name = spell(callee)
  if (name === undefined) return undefined
  const rest = node.tag ? '`…`' : node.arguments.length > 0 ? '(…)' : '()'
  return `${node.type === 'NewExpression' ? 'new ' : ''}${name}${rest}`
}

export function gistOf(fn: Node): string | undefined {
  if (!isFunction(fn)) return undefined
  const nodes = nodesOf(fn.body)
  const returned: Node | undefined = fn.body.body.at(-1)?.argument
  // A compiled async function returns a call of its real body.
  const inner = returned?.callee && [returned.callee, returned.callee.callee].find((each) => each && isFunction(each))
  if (inner) return gistOf(inner)
  const awaited = nodes.filter(({ type }) => type === 'AwaitExpression' || type === 'YieldExpression')
  const calls = nodes.filter((node) => node.callee ?? node.tag)
  const spelled = [...awaited.slice(0, 1), ...(returned ? [returned] : []), ...calls].flatMap(
    (node) => spell(node) || [],
  )
  const gist = spelled.find((each) => /[(`]/.test(each)) ?? (spelled[0] && `() => ${spelled[0]}`)
  return gist && gist.length > MAX_LENGTH ? `${gist.slice(0, MAX_LENGTH)}…` : gist
}

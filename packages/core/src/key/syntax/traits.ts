// What a function's code shows that it may use. These would have to be patched to be seen at work, and a patched Date
// is not the same to a program.
import { dotted, literalText, type Node, type Parents, staticKey } from './ast.ts'

export type Trait =
  'local time' | 'parses time' | 'zoneless time' | 'locale' | 'clock' | 'goes through' | 'file times' | 'file mode'

/** A time with no zone, or a date in any form but the ISO one, which is taken for UTC. */
const ZONELESS =
  /\d:\d\d(?::\d\d(?:\.\d+)?)?(?![\d:.]|\s?(?:Z|[+-]\d|GMT|UTC))|\d\/\d+\/\d|[a-z]{3} \d\d?,? \d{4}|\d [a-z]{3,9} \d{4}/i

export const hasZonelessTime = (text: string) => ZONELESS.test(text)

const BY_PROPERTY: [Trait, RegExp][] = [
  ['local time', /^[gs]et(FullYear|Month|Date|Day|Hours|Minutes|TimezoneOffset)$/],
  ['local time', /^(to(Date|Time|Locale(Date|Time)?)String|DateTimeFormat)$/],
  ['goes through', /^(forEach|keys|values|entries|iterator)$/],
  ['file times', /^(mtime|ctime|birthtime)(Ms|Ns)?$/],
  ['file mode', /^mode$/],
]
const GOING_THROUGH = /^(SpreadElement|RestElement|ArrayPattern|For(In|Of)Statement)$/

const nameOf = (node: Node | undefined) => dotted(node)?.replace(/^(globalThis|global|window)\./, '')

/** `call` is the call that the property is the callee of. */
function usesDefaultLocale(node: Node, name: string, call: Node | undefined): boolean {
  if (!/^(toLocale\w+|localeCompare)$/.test(name) && nameOf(node.object) !== 'Intl') return false
  const given: Node | undefined = call?.arguments[name === 'localeCompare' ? 1 : 0]
  return !literalText(given?.type === 'ArrayExpression' ? given.elements[0] : given)
}

function ofProperty(node: Node, parent: Node): Trait[] {
  const name = staticKey(node) ?? ''
  const traits = BY_PROPERTY.flatMap(([trait, names]) => (names.test(name) ? trait : []))
  if (usesDefaultLocale(node, name, parent.callee === node ? parent : undefined)) traits.push('locale')
  const owner = nameOf(node.object)
  if (owner === 'Date' && name === 'now') traits.push('clock')
  if (owner === 'Date' && name === 'parse') traits.push('parses time')
  if (name === 'Now' && /(^|\.)Temporal$/.test(owner ?? '')) traits.push('clock', 'local time')
  return traits
}

function ofDate({ type, arguments: [first, second] }: Node): Trait[] {
  if (type === 'CallExpression' || first?.type === 'SpreadElement') return ['clock', 'local time']
  if (!first) return ['clock']
  return second ? ['local time'] : typeof first.value === 'number' ? [] : ['parses time']
}

function ofNode(node: Node, parent: Node): Trait[] {
  if (node.type === 'MemberExpression' || parent.type === 'ObjectPattern') {
    return node.type === 'RestElement' ? ['goes through'] : ofProperty(node, parent)
  }
  if (nameOf(node.callee) === 'Date') return ofDate(node)
  if (nameOf(node.callee) === 'DateTimeFormat') return ['local time']
  if (GOING_THROUGH.test(node.type) || node.delegate) return ['goes through']
  const text = node.type === 'TemplateElement' ? node.value.raw : node.value
  return typeof text === 'string' && hasZonelessTime(text) ? ['zoneless time'] : []
}

export const traitsOf = (parents: Parents): Trait[] => [
  ...new Set([...parents].flatMap(([node, parent]) => ofNode(node, parent))),
]

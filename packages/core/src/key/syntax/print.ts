import { getOrMake } from '../../base/maps.ts'
import { isNode, type Node, staticKey } from './ast.ts'
import { SELF_REPLACING_HELPER } from './compiled.ts'
import type { Names } from './parse.ts'

const NOT_MEANING = new Set(['type', 'start', 'end', 'range', 'raw', 'shorthand', 'directive'])

/**
 * The tree as text in which variables are numbered by first use. Transforms choose names by position in the file
 * (`_ref2`, `__vite_ssr_import_3__`), and what an outer name stands for is counted by value.
 */
export function print(root: Node, { variables, free }: Names): string {
  const bindings = new Map<Node, Node | string>()
  const unused = new Set<Node>()
  for (const { identifiers, references } of variables) {
    const [declared] = identifiers
    if (!declared) continue
    for (const node of [...identifiers, ...references.map(({ identifier }) => identifier)]) bindings.set(node, declared)
    if (references.length === 0) unused.add(declared)
  }
  for (const node of free) if (!SELF_REPLACING_HELPER.test(node.name)) bindings.set(node, node.name)
  const numbers = new Map<Node | string, number>()

  // Undoing a compiled `??` leaves its temporary variable behind.
  const isLeftOver = (node: Node) =>
    node.type === 'VariableDeclarator' && !node.init && unused.has(node.id) && node.id.name.startsWith('_')

  function text(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map(text).filter(Boolean)}]`
    if (!isNode(value)) return JSON.stringify(value) ?? 'null'
    const binding = bindings.get(value)
    if (binding) {
      return `${typeof binding === 'string' ? 'outer' : 'local'}${getOrMake(numbers, binding, () => numbers.size)}`
    }
    // Vitest compiles a call of an import as `(0, module.name)()`, but as `module.name()` in a file that uses vi.mock.
    if (value.type === 'SequenceExpression' && value.expressions.length === 2 && value.expressions[0].value === 0) {
      return text(value.expressions[1])
    }
    if (typeof value.asText === 'string') return text({ type: 'Literal', value: value.asText })
    if (isLeftOver(value) || (value.type === 'VariableDeclaration' && value.declarations.every(isLeftOver))) return ''
    const fields: Record<string, unknown> = { ...value }
    if (value.type === 'Literal') fields.value = `${typeof value.value} ${value.value}`
    if (value.key && !value.computed) fields.key = staticKey(value)
    // A class's name shows in results; a function's own name is only how it was declared.
    if (value.type.startsWith('Class')) fields.name = value.id?.name.replace(/^_|\d+$/g, '')
    if (value === root && (!value.id || unused.has(value.id))) fields.id = null
    const keys = Object.keys(fields).filter((key) => !NOT_MEANING.has(key))
    return `${value.type}(${keys.sort().map((key) => `${key}:${text(fields[key])}`)})`
  }

  return text(root)
}

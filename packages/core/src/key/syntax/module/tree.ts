// A compiled module's tree, and the questions about it that the other files here share.
import type { Variable } from 'eslint-scope'
import { calleeName, forEachChild, isFunction, literalText, type Node, parentsOf, rewrite, staticKey } from '../ast.ts'
import { withoutCompilation } from '../compiled.ts'
import { withoutLayout } from '../formatting.ts'
import { parseScript, resolveNames } from '../parse.ts'

/** A module and one of its exports. The name '' is all of it, and the specifier '' is the module itself. */
export type Link = [specifier: string, name: string]

const IMPORTER = /^(require|__vite_ssr_(dynamic_)?import__)$/
const HOLDS_STATEMENTS = /^(Program|BlockStatement|StaticBlock|SwitchCase)$/

const isInstrumentation = (node: Node) => /^cov_\w+$/.test(node.id?.name ?? calleeName(node.expression ?? node))

/** Assignments to `exports` stay, since they say what is exported. */
function withoutHelper(node: Node): Node {
  if (node.type !== 'CallExpression') return node
  return calleeName(node) === '__toESM' ? node.arguments[0] : withoutCompilation(node)
}

export const isCall = (node: Node) => /^(Call|New)Expression$/.test(node.type)

/** For `require('a')` and the like. */
export function specifierOf(node: Node): string | undefined {
  if (node.source) return literalText(node.source)
  return IMPORTER.test(calleeName(node)) ? literalText(node.arguments[0]) : undefined
}

/** What an expression starts from, and the properties that it goes on by: `a` and `b.c` of `(await a.b).c`. */
export function chainOf(start: Node): { base: Node; path: string[] } {
  const path: string[] = []
  for (let base = start; ; ) {
    if (base.type === 'MemberExpression') path.unshift(staticKey(base) ?? '')
    else if (base.type === 'SequenceExpression') base = { type: 'ChainExpression', expression: base.expressions.at(-1) }
    else if (base.type !== 'AwaitExpression' && base.type !== 'ChainExpression') return { base, path }
    base = base.object ?? base.argument ?? base.expression
  }
}

export class ModuleTree {
  readonly program: Node
  readonly parents
  /** By each identifier that declares or mentions one. */
  readonly variables = new Map<Node, Variable>()
  readonly globals: Set<Node>

  constructor(source: string) {
    this.program = rewrite(rewrite(parseScript(source), withoutLayout), withoutHelper)
    this.program.body = this.program.body.filter((node: Node) => !isInstrumentation(node))
    this.parents = parentsOf(this.program)
    const { variables, free } = resolveNames(this.program)
    for (const variable of variables) {
      const nodes = [...variable.identifiers, ...variable.references.map(({ identifier }) => identifier)]
      // A class's name is a second variable inside the class.
      for (const node of nodes) if (!this.variables.has(node)) this.variables.set(node, variable)
    }
    this.globals = new Set(free)
  }

  /** Whether a function is called where it is written. */
  isRunAtOnce(fn: Node): boolean {
    return this.parents.get(fn)?.callee === fn
  }

  /** Visits what runs when `node` does, which leaves out the functions that it only makes. */
  forEachRun(node: Node, visit: (node: Node) => void): void {
    const isForLater = isFunction(node) ? !this.isRunAtOnce(node) : node.type === 'PropertyDefinition' && !node.static
    if (isForLater) return
    visit(node)
    forEachChild(node, (child) => this.forEachRun(child, visit))
  }

  /** `node` and all that it is inside, innermost first. */
  *around(node: Node): Generator<Node> {
    for (let at: Node | undefined = node; at; at = this.parents.get(at)) yield at
  }

  isStatement(node: Node): boolean {
    return HOLDS_STATEMENTS.test(this.parents.get(node)?.type ?? '')
  }

  statementOf(node: Node): Node {
    return [...this.around(node)].find((each) => this.isStatement(each))!
  }

  /** The import that an expression is, or is a member of, seen through variables that only rename it. */
  linkOf(expression: Node, below: string[] = [], hops = 0): Link | undefined {
    const { base, path: own } = chainOf(expression)
    const path = [...own, ...below]
    const specifier = specifierOf(base)
    if (specifier !== undefined) return [specifier, path[0] ?? '']
    if (this.globals.has(base)) {
      const names = [base.name, ...path].slice(base.name === 'module' ? 1 : 0)
      return names[0] === 'exports' ? ['', names[1] ?? ''] : undefined
    }
    const id: Node | undefined = this.variables.get(base)?.identifiers[0]
    if (!id || hops > 8) return undefined
    let binding = this.parents.get(id)!
    if (/^Import\w*Specifier$/.test(binding.type)) {
      const imported = binding.imported?.name ?? binding.imported?.value
      const name = binding.type === 'ImportNamespaceSpecifier' ? (path[0] ?? '') : (imported ?? 'default')
      return [specifierOf(this.parents.get(binding)!)!, name]
    }
    for (; binding.type === 'Property'; binding = this.parents.get(this.parents.get(binding)!)!) {
      path.unshift(staticKey(binding) ?? '')
    }
    return binding.type === 'VariableDeclarator' && binding.init ? this.linkOf(binding.init, path, hops + 1) : undefined
  }
}

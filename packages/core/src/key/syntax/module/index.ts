// What a compiled module does as it loads, which no function's text shows: its decorators, and its other statements.
import { isFunction, type Node } from '../ast.ts'
import { textDigest } from '../facts.ts'
import { DECORATOR_HELPER, decoratedIn } from './decorators.ts'
import { exportsOf } from './exports.ts'
import { digestOf, type Part, Parts } from './parts.ts'
import { chainOf, isCall, type Link, ModuleTree, specifierOf } from './tree.ts'

/** Raise this whenever an answer here would change for the same text: the answers are kept on disk. */
export const MODULE_VERSION = 1

/** An import that code calls, assigns to or passes on, for the effect alone. */
export type Target = [...Link, isCalled: boolean]

export interface Export {
  uses: Part['uses']
  /** The import that it is, if it is one. */
  link?: Link | undefined
  /** For a function, what calling it acts on. */
  targets: Target[]
}

export interface ModuleFacts {
  parts: Part[]
  exports: [name: string, Export][]
  stars: string[]
  /** Those that have decorators: the digest of the class's text, where it is, and its decorators' part. */
  classes: [text: string, range: [number, number], part: number][]
  /** Those at the top level that act on an import. */
  statements: [part: number, Target[]][]
}

function functionAt(tree: ModuleTree, node: Node): Node | undefined {
  const id = tree.variables.get(node)?.identifiers[0]
  const declaration = id ? tree.parents.get(id)! : node
  const value = declaration.init ?? declaration
  return isFunction(value) ? value : undefined
}

/** An expression whose value nothing uses. */
function targetsOfEffect(tree: ModuleTree, effect: Node, entered: Set<Node>): Target[] {
  const again = (node: Node) => targetsOfEffect(tree, node, entered)
  if (effect.type === 'SequenceExpression') return effect.expressions.flatMap(again)
  if (effect.type === 'LogicalExpression') return again(effect.right)
  if (effect.type === 'ConditionalExpression') return [effect.consequent, effect.alternate].flatMap(again)
  const targetAt = (node: Node, isCalled: boolean): Target[] => {
    const link = tree.linkOf(node)
    return link && (link[0] || isCalled) ? [[...link, isCalled]] : []
  }
  if (effect.type === 'AssignmentExpression') return effect.left.object ? targetAt(effect.left, false) : []
  const { base } = chainOf(effect.type === 'UnaryExpression' ? effect.argument : effect)
  if (specifierOf(base) !== undefined) return targetAt(base, false)
  if (!isCall(base)) return []
  if (DECORATOR_HELPER.test([chainOf(base.callee).path, base.callee.name, tree.linkOf(base.callee)].join())) return []
  // `a.b().c()` goes on from what `a.b()` gave.
  const receiver = chainOf(base.callee).base
  return [
    ...targetAt(base.callee, true),
    ...(isCall(receiver) && !specifierOf(receiver) ? again(receiver) : []),
    ...targetsOfFunction(tree, functionAt(tree, base.callee), entered),
    ...base.arguments.flatMap((argument: Node) => targetAt(argument, false)),
  ]
}

function targetsOfFunction(tree: ModuleTree, fn: Node | undefined, entered = new Set<Node>()): Target[] {
  if (!fn || entered.size === entered.add(fn).size) return []
  const last: Node | undefined = fn.body.body.at(-1)
  const returned = last?.type === 'ReturnStatement' && last.argument
  return [...targetsIn(tree, fn.body, entered), ...(returned ? targetsOfEffect(tree, returned, entered) : [])]
}

function targetsIn(tree: ModuleTree, statement: Node, entered = new Set<Node>()): Target[] {
  const targets: Target[] = []
  tree.forEachRun(statement, (node) => {
    if (node.type === 'ExpressionStatement') targets.push(...targetsOfEffect(tree, node.expression, entered))
    else if (isForEffect(tree, node)) targets.push(...targetsOfEffect(tree, node.init, entered))
    else if (node.type === 'ImportDeclaration' && node.specifiers.length === 0) {
      targets.push([specifierOf(node)!, '', false])
    }
  })
  return targets
}

/** A variable that nothing uses. An import that names what it wants is not there for its effect. */
function isForEffect(tree: ModuleTree, node: Node): boolean {
  if (node.type !== 'VariableDeclarator' || !node.init || tree.variables.get(node.id)?.references.length !== 1) {
    return false
  }
  const { base } = chainOf(node.init)
  if (specifierOf(base) !== undefined) return base.callee?.name === '__vite_ssr_import__' && base.arguments.length === 1
  return tree.statementOf(node).type !== 'ExportNamedDeclaration'
}

/** The key counts what a class's own code uses, and by value. */
const codeOf = (node: Node): Node[] =>
  isFunction(node) ? [node.body] : [node.superClass, ...node.body.body.map((each: Node) => !each.static && each.value)]

export function analyzeModule(source: string): ModuleFacts {
  const tree = new ModuleTree(source)
  const parts = new Parts(tree)
  const { values, forwarded, stars } = exportsOf(tree)
  const exports = [...values].map(([name, nodes]): [string, Export] => {
    const uses = nodes.map((node) => parts.add([node]))
    const last = nodes.at(-1)!
    return [name, { uses, link: tree.linkOf(last), targets: targetsOfFunction(tree, functionAt(tree, last)) }]
  })
  for (const [name, link] of forwarded) exports.push([name, { uses: [link], link, targets: [] }])
  const decorated = DECORATOR_HELPER.test(source) ? decoratedIn(tree) : []
  const statements = tree.program.body.flatMap((statement: Node) => {
    const targets = decorated.some((each) => each.statements.includes(statement)) ? [] : targetsIn(tree, statement)
    return targets.length > 0 ? [[parts.of(statement), targets]] : []
  })
  const classes = decorated.map(({ node, statements }): ModuleFacts['classes'][number] => [
    textDigest(source.slice(...node.range)),
    node.range,
    parts.add(statements, new Set(codeOf(node))),
  ])
  return { parts: parts.all, exports, stars, classes, statements }
}

/** Of all of a module's code. */
export const moduleDigest = (source: string): string => digestOf(new ModuleTree(source).program.body)

// Cuts a module into parts, each with the other parts and the imports that its value depends on.
import type { Variable } from 'eslint-scope'
import { sha256 } from '../../../base/digest.ts'
import { dotted, forEachChild, isFunction, type Node, rewrite, staticKey } from '../ast.ts'
import { resolveNames } from '../parse.ts'
import { print } from '../print.ts'
import { isCall, type Link, type ModuleTree, specifierOf } from './tree.ts'

export interface Part {
  digest: string
  /** Where its code is. */
  ranges: [start: number, end: number][]
  /** A number is another part. */
  uses: (number | Link)[]
  /** The environment variables that it reads; '' for all of them. */
  variables: string[]
  /** A parameter of a function around it, whose value no text tells. */
  parameter?: string | undefined
}

const ENVIRONMENT = /^(process|globalThis\.process|__vite_ssr_import_meta__)\.env$/

/** The same in every checkout, although Vite spells some imports by their whole path. */
export function digestOf(nodes: Node[]): string {
  const body = nodes.map((node) =>
    rewrite(structuredClone(node), (each) => {
      const name = specifierOf(each)?.replace(/^(\/|file:).*\/|\?v=.*/g, '')
      return name === undefined || each.type.endsWith('Declaration')
        ? each
        : { type: 'Literal', value: `import ${name}` }
    }),
  )
  const program = { type: 'Program', body }
  return sha256(print(program, resolveNames(program))).slice(0, 16)
}

export class Parts {
  readonly all: Part[] = []
  readonly #tree: ModuleTree
  readonly #places = new Map<Node, number>()

  constructor(tree: ModuleTree) {
    this.#tree = tree
  }

  of(node: Node): number {
    if (!this.#places.has(node)) {
      this.#places.set(node, this.all.length)
      this.add([node])
    }
    return this.#places.get(node)!
  }

  /** A part made of several nodes. What the `skipped` ones inside them use is left out. */
  add(nodes: Node[], skipped = new Set<Node>()): number {
    const tree = this.#tree
    const ranges = nodes.flatMap(({ range }) => (range ? [range] : []))
    const part: Part = { digest: digestOf(nodes), ranges, uses: [], variables: [] }
    const place = this.all.push(part) - 1
    const isInside = (id: Node) => [...tree.around(id)].some((each) => nodes.includes(each))
    const seen = new Set<Variable>()
    const visit = (node: Node): void => {
      if (skipped.has(node)) return
      const parent = tree.parents.get(node)
      if (ENVIRONMENT.test(dotted(node) ?? '')) part.variables.push(...variablesRead(node, parent))
      const variable = tree.variables.get(node)
      const isOuter = variable ? !variable.identifiers.every(isInside) : tree.globals.has(node)
      const link = isOuter || specifierOf(node) ? this.#linkAt(node) : undefined
      if (link) part.uses.push(link)
      if (variable && isOuter && !seen.has(variable)) {
        seen.add(variable)
        if (variable.defs[0]?.type === 'Parameter') part.parameter = variable.name
        else part.uses.push(...this.#makersOf(variable, link !== undefined).map((each) => this.of(each)))
      }
      forEachChild(node, visit)
    }
    nodes.forEach(visit)
    return place
  }

  #linkAt(node: Node): Link | undefined {
    const { parents } = this.#tree
    let top = node
    while (parents.get(top)?.object === top) top = parents.get(top)!
    const link = this.#tree.linkOf(top)
    return link?.[0] === '' && parents.get(top)?.left === top ? undefined : link
  }

  /** The code that gives a variable its value, or may change that as the module loads. */
  #makersOf({ identifiers, references }: Variable, isImport: boolean): Node[] {
    const tree = this.#tree
    const around = [...tree.around(identifiers[0]!)]
    const declaration = around.find((node) => node.type === 'VariableDeclarator' || tree.isStatement(node))!
    if (isImport) {
      return declaration.init?.type === 'MemberExpression' || declaration.id?.properties ? [declaration] : []
    }
    const statement = tree.statementOf(declaration)
    const block = tree.parents.get(statement)
    const isFixed = declaration.init?.type === 'Literal' || isFunction(declaration.init ?? declaration)
    const changers = references.flatMap((reference) => {
      const way = [...tree.around(reference.identifier)]
      const at = way.findIndex((node) => tree.parents.get(node) === block)
      const isRun = !way.slice(0, at + 1).some((node) => isFunction(node) && !tree.isRunAtOnce(node))
      const changes = reference.isWrite() ? !way.includes(declaration) : isRun && !isFixed && mayChange(way)
      return changes ? (way[at] ?? tree.statementOf(way[0]!)) : []
    })
    // In `for (const a of list)`, the declaration does not say where the value comes from.
    return [tree.parents.get(declaration) === statement ? declaration : statement, ...changers]
  }
}

/** `way` leads out from a variable: whether it is assigned to in part, has a method called, or is handed to a call. */
function mayChange(way: Node[]): boolean {
  const at = way.findIndex((node, i) => way[i + 1]?.object !== node)
  const [node, parent] = [way[at]!, way[at + 1]!]
  if (isCall(parent)) return parent.callee !== node || at > 0
  return parent.type === 'AssignmentExpression' ? parent.left === node : /^(delete|\+\+|--)$/.test(parent.operator)
}

function variablesRead(env: Node, parent: Node | undefined): string[] {
  const members: Node[] = parent?.object === env ? [parent] : (parent?.id?.properties ?? [])
  return members.length === 0 ? [''] : members.map((each) => (each.argument ? '' : (staticKey(each) ?? '')))
}

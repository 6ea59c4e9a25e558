// A script's functions, each with a name that edits elsewhere in the script leave as it is.
import { sha256 } from '../../base/digest.ts'
import { groupBy } from '../../base/maps.ts'
import { dotted, forEachChild, isClass, isFunction, type Node, staticKey } from './ast.ts'
import { parseScript } from './parse.ts'

/** Raise this whenever `outlineOf` would give another answer for the same text: its answers are kept on disk. */
export const OUTLINE_VERSION = 1

export type Span = [start: number, end: number]

export interface Outline {
  /** The functions and classes. Each comes before those inside it. */
  units: [id: string, ...Span][]
  /** The parts that run under a condition, or repeatedly, in the same order. */
  branches: Span[]
}

interface Part {
  span: Span
  digest: string
  parent: Part | undefined
  /** A statement at the top level, which serves only to tell apart the like functions in it and elsewhere. */
  isStatement: boolean
  id?: string
}

const BRANCHES: Record<string, string[]> = {
  IfStatement: ['consequent', 'alternate'],
  ConditionalExpression: ['consequent', 'alternate'],
  LogicalExpression: ['right'],
  SwitchStatement: ['cases'],
  TryStatement: ['handler', 'finalizer'],
  ...Object.fromEntries(['For', 'ForIn', 'ForOf', 'While', 'DoWhile'].map((loop) => [`${loop}Statement`, ['body']])),
}

/** Istanbul's counters and a compiler's own names (`_ref2`, `__vite_ssr_import_3__`) are numbered through the file. */
const withoutNumbering = (text: string) =>
  text.replace(/\bcov_\w+\(\)\.([sfb])(?:\[\d+\])+/g, '$1').replace(/\b_\w*\d\w*/g, (name) => name.replace(/\d/g, '#'))

/** A runner may wrap a module in a function, and leave it to be called from outside. */
function topLevelOf(program: Node): Node[] {
  const statements: Node[] = program.body.filter((each: Node) => !each.directive)
  const only: Node | undefined = statements.length === 1 ? statements[0]!.expression : undefined
  const wrapper: Node | undefined = only?.type === 'ObjectExpression' ? only.properties[0]?.value : only
  const body: Node[] | undefined = wrapper && isFunction(wrapper) ? wrapper.body.body : undefined
  if (!body) return statements
  return body.length === 1 && body[0]!.type === 'BlockStatement' ? body[0]!.body : body
}

function nameOf(parent: Node | undefined): string {
  return (parent?.key ? staticKey(parent) : dotted(parent?.id ?? parent?.left)) ?? ''
}

/** One that has a twin goes by its place among the twins in what holds it. */
function assignIds(parts: Part[]): void {
  const siblingKey = ({ digest, parent }: Part) => `${digest} ${parent?.span}`
  const [twins, bySiblingKey] = [groupBy(parts, ({ digest }) => digest), groupBy(parts, siblingKey)]
  for (const part of parts) {
    const siblings = bySiblingKey.get(siblingKey(part))!
    const place =
      twins.get(part.digest)!.length > 1 && `${part.parent?.id} ${siblings.indexOf(part)} ${siblings.length}`
    part.id = (place ? sha256(`${part.digest} ${place}`) : part.digest).slice(0, 12)
  }
}

export function outlineOf(source: string): Outline {
  const parts: Part[] = []
  const branches: Span[] = []

  function visit(node: Node, holder: Node | undefined, parent: Part | undefined): void {
    const isUnit = isFunction(node) || isClass(node)
    let inner = parent
    if (isUnit || !holder) {
      // To V8, a method starts at its name.
      const isMethod =
        holder?.value === node && (holder.type === 'MethodDefinition' || holder.method || holder.kind !== 'init')
      const { start, end } = isMethod && holder.type !== 'PropertyDefinition' ? holder : node
      const digest = sha256(`${nameOf(holder)} ${withoutNumbering(source.slice(start, end))}`)
      inner = { span: [start, end], digest, parent, isStatement: !isUnit }
      parts.push(inner)
    }
    for (const branch of (BRANCHES[node.type] ?? []).flatMap((field) => node[field] ?? [])) {
      branches.push([branch.start, branch.end])
    }
    forEachChild(node, (child) => visit(child, node, inner))
  }

  for (const statement of topLevelOf(parseScript(source, { preserveParens: true }))) {
    visit(statement, undefined, undefined)
  }
  assignIds(parts)
  const inOrder = (a: Span, b: Span) => a[0] - b[0] || b[1] - a[1]
  return {
    units: parts
      .filter(({ isStatement }) => !isStatement)
      .sort((a, b) => inOrder(a.span, b.span))
      .map(({ id, span }) => [id!, ...span]),
    branches: branches.sort(inOrder),
  }
}

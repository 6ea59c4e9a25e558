// Questions about a whole script, for the few cases that a function's own text cannot settle.
import type { Variable } from 'eslint-scope'
import { getOrMake } from '../../base/maps.ts'
import { normalize } from './analyze.ts'
import {
  dotted,
  forEachChild,
  isClass,
  isFieldDefinition,
  isFunction,
  isNothing,
  type Node,
  type Parents,
  parentsOf,
  staticKey,
} from './ast.ts'
import { textDigest } from './facts.ts'
import { isLazyFill } from './lazy-fill.ts'
import { memoTablesIn, onlyEmpties } from './memo-table.ts'
import { isEmptyCollection } from './memo-value.ts'
import { parseScript, resolveNames } from './parse.ts'

/** What a script sets to a real value other than by a lazy fill. */
export interface Writes {
  /** Only variables that are also filled lazily. */
  variables: Set<string>
  /** `this.name = …`, and class fields. */
  ownFields: Set<string>
  /** `object.name = …`. */
  fields: Set<string>
  /** `{ name: … }`. */
  literals: Set<string>
  /** Variables that are a helper's memo table, and that other code uses too. */
  sharedTables: Set<string>
  /** Properties that are used in any other way than as one helper's memo table. */
  usedFields: Set<string>
}

const isEmpty = (node: Node | null): boolean =>
  !node || isNothing(node) || node.value === false || (node.operator === '=' && isEmpty(node.right))

function isPlainWrite(node: Node, parents: Parents): boolean {
  if (node.type === 'VariableDeclarator') return !isEmpty(node.init)
  return node.type !== 'AssignmentExpression' || !(isEmpty(node.right) || isLazyFill(node, parents))
}

function usesOfTables(variables: Variable[], parents: Parents): Pick<Writes, 'sharedTables' | 'usedFields'> {
  const tables = memoTablesIn(parents)
  const tableAt = new Map(tables.flatMap((table) => table.mentions.map((node) => [node, table] as const)))
  const isOneHelpers = (mentions: Node[]) =>
    new Set(mentions.flatMap((node) => tableAt.get(node) ?? [])).size <= 1 &&
    mentions.every((node) => tableAt.has(node) || onlyEmpties(node, parents))

  const sharedTables = new Set<string>()
  for (const { name, references, defs, identifiers } of variables) {
    const mentions = references.map((each) => each.identifier)
    if (!mentions.some((node) => tableAt.has(node))) continue
    const declaration = parents.get(parents.get(identifiers[0]!)!)
    const isGiven =
      defs.some((each) => each.type !== 'Variable') || parents.get(declaration!)?.type === 'ExportNamedDeclaration'
    if (isGiven || !isOneHelpers(mentions)) sharedTables.add(name)
  }

  const usedFields = new Set<string>()
  const members = new Map<string, Node[]>()
  for (const node of parents.keys()) {
    if (node.type === 'MemberExpression') getOrMake(members, staticKey(node) ?? '', () => []).push(node)
    const isDeclared = node.type === 'Property' || node.type === 'PropertyDefinition'
    const value: Node | undefined = isDeclared ? node.value : isFieldDefinition(node) ? node.arguments[2] : undefined
    if (!value || isNothing(value) || isEmptyCollection(value)) continue
    usedFields.add(isDeclared ? (staticKey(node) ?? '') : String(node.arguments[1].value))
  }
  for (const [name, mentions] of members) if (!isOneHelpers(mentions)) usedFields.add(name)
  return { sharedTables, usedFields }
}

export function findWrites(source: string): Writes {
  const program = normalize(parseScript(source))
  const parents = parentsOf(program)
  const { variables } = resolveNames(program)
  const writes: Writes = {
    variables: new Set(),
    ownFields: new Set(),
    fields: new Set(),
    literals: new Set(),
    ...usesOfTables(variables, parents),
  }
  for (const { name, references, defs } of variables) {
    const writers = references.filter((each) => each.isWrite()).map((each) => parents.get(each.identifier)!)
    if (!writers.some((writer) => isLazyFill(writer, parents))) continue
    if (defs.some((each) => each.type !== 'Variable') || writers.some((writer) => isPlainWrite(writer, parents))) {
      writes.variables.add(name)
    }
  }
  for (const [node, parent] of parents) {
    if (node.type === 'MemberExpression' && parent.type === 'AssignmentExpression' && parent.left === node) {
      const isOwn = /^_?this\d*$/.test(dotted(node.object) ?? '')
      if (isPlainWrite(parent, parents)) (isOwn ? writes.ownFields : writes.fields).add(staticKey(node) ?? '')
    } else if (node.type === 'PropertyDefinition' || (node.type === 'Property' && parent.type === 'ObjectExpression')) {
      if (!isEmpty(node.value)) {
        ;(node.type === 'Property' ? writes.literals : writes.ownFields).add(staticKey(node) ?? '')
      }
    } else if (isFieldDefinition(node) && !isEmpty(node.arguments[2] ?? null)) {
      const isOwn = node.arguments[0].type === 'ThisExpression'
      ;(isOwn ? writes.ownFields : writes.fields).add(String(node.arguments[1].value))
    }
  }
  return writes
}

/** The variables that a file declares outside every function. */
export function topLevelNames(source: string): string[] {
  const { variables } = resolveNames(parseScript(source))
  return variables.filter(({ scope }) => scope.variableScope.block.type === 'Program').map(({ name }) => name)
}

/** A digest of the text of each function that a file makes once, as it loads. */
export function topLevelFunctions(source: string): string[] {
  const digests: string[] = []
  const visit = (node: Node, isRunAtOnce: boolean) => {
    const isMade = isClass(node) || (isFunction(node) && !isRunAtOnce)
    if (isMade) return void digests.push(textDigest(source.slice(...node.range)))
    // A module in a wrapper: `(function () { … })()`, the same with `.call(this)`, or UMD's pair of functions.
    const callee = node.callee && (node.callee.object ?? node.callee)
    const isWrapper = Boolean(callee && isFunction(callee)) || (isRunAtOnce && node.type === 'MemberExpression')
    forEachChild(node, (child) => visit(child, isWrapper))
  }
  visit(parseScript(source), false)
  return digests
}

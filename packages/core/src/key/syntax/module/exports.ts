// What a module exports, as ES modules write it and as Vite, Babel, SWC, esbuild and tsc compile that.
import { getOrMake } from '../../../base/maps.ts'
import { calleeName, dotted, isFunction, isNothing, literalText, type Node, someNode, staticKey } from '../ast.ts'
import { type Link, type ModuleTree, specifierOf } from './tree.ts'

export interface Exports {
  /** By name, the expressions that each is given. The name '' has what is not exported by a name. */
  values: Map<string, Node[]>
  forwarded: Map<string, Link>
  /** The modules whose every export it has too. */
  stars: string[]
}

const isExports = (node: Node | undefined) =>
  /^((module\.|\w+_)?exports|__vite_ssr_exports__)$/.test(dotted(node) ?? '')

/** What a getter returns. Vite puts that in a `try`. */
function returnedBy(getter: Node): Node {
  let [statement]: Node[] = isFunction(getter) ? getter.body.body : []
  if (statement?.block) [statement] = statement.block.body
  return statement?.argument ?? getter
}

function describedBy(descriptor: Node): Node {
  const field = descriptor.properties?.find((each: Node) => each.key && /^(get|value)$/.test(staticKey(each) ?? ''))
  return !field ? descriptor : staticKey(field) === 'get' ? returnedBy(field.value) : field.value
}

const hasOnlyNames = (node: Node | undefined) => node?.properties?.every((each: Node) => each.key && staticKey(each))

export function exportsOf(tree: ModuleTree): Exports {
  const found: Exports = { values: new Map(), forwarded: new Map(), stars: [] }
  const add = (name: string, value: Node) => void getOrMake(found.values, name, () => []).push(value)

  function ofDeclaration(node: Node): void {
    const [from, { declaration }] = [specifierOf(node), node]
    const nameOf = (id: Node): string => id.name ?? id.value
    if (node.type === 'ExportDefaultDeclaration') return add('default', declaration.id ?? declaration)
    if (node.exported) return void found.forwarded.set(nameOf(node.exported), [from!, ''])
    if (node.type === 'ExportAllDeclaration') return void found.stars.push(from!)
    for (const { local, exported } of node.specifiers) {
      if (from) found.forwarded.set(nameOf(exported), [from, nameOf(local)])
      else add(nameOf(exported), local)
    }
    for (const { id } of declaration ? (declaration.declarations ?? [declaration]) : []) {
      tree.forEachRun(id, (each) => tree.variables.get(each)?.identifiers[0] === each && add(each.name, each))
    }
  }

  function ofAssignment({ left, right }: Node): void {
    let last = right
    while (last.operator === '=') last = last.right
    // Compilers begin by declaring every export, and esbuild hands over an object that it has filled by name.
    if (isNothing(last) || calleeName(last) === '__toCommonJS') return
    if (isExports(left.object)) add(staticKey(left) ?? '', right)
    else if (isExports(left.object?.object)) add(staticKey(left.object) ?? '', tree.parents.get(left)!)
    else if (isExports(left) && !hasOnlyNames(right)) add('', right)
    else if (isExports(left)) for (const each of right.properties) add(staticKey(each)!, each.value)
  }

  function ofCall(node: Node): void {
    const [first, second, third]: Node[] = node.arguments
    const name = calleeName(node)
    if (name === '__vite_ssr_exportName__') return add(literalText(first) ?? '', returnedBy(second!))
    if (name === '__toCommonJS' || (name !== '__vite_ssr_exportAll__' && !node.arguments.some(isExports))) return
    if (third && literalText(second)) return add(literalText(second)!, describedBy(third))
    if (name.endsWith('_export') && hasOnlyNames(second)) {
      for (const each of second!.properties) add(staticKey(each)!, returnedBy(each.value))
    } else if (!addStar(node.arguments)) add('', node)
  }

  function addStar(nodes: Node[]): boolean {
    const link = nodes.map((each) => tree.linkOf(each)).find((each) => each?.[0] && each[1] === '')
    if (link) found.stars.push(link[0])
    return link !== undefined
  }

  tree.forEachRun(tree.program, (node) => {
    if (/^Export\w+Declaration$/.test(node.type)) ofDeclaration(node)
    else if (node.type === 'AssignmentExpression') ofAssignment(node)
    else if (node.type !== 'CallExpression') return
    // Babel's `export *` is a loop over the other module's keys.
    else if (calleeName(node.callee.object ?? node) === 'Object.keys' && someNode(node, isExports)) {
      addStar(node.callee.object.arguments)
    } else ofCall(node)
  })
  return found
}

import { sha256 } from '../../base/digest.ts'
import { calleeName, literalText, type Node, type Parents, parentsOf, rewrite } from './ast.ts'
import { forwardsTo, SELF_REPLACING_HELPER, withoutCompilation, withoutSelfReplacement } from './compiled.ts'
import { type Facts, type Read, SELF } from './facts.ts'
import { withoutLayout } from './formatting.ts'
import { gistOf } from './gist.ts'
import { takerOf } from './handed-on.ts'
import { memoTablesIn } from './memo-table.ts'
import { parseFunction, resolveNames } from './parse.ts'
import { print } from './print.ts'
import { namesTaken } from './taken.ts'
import { arrowsMadeBy, isInCallback, memberOwning } from './this.ts'
import { traitsOf } from './traits.ts'
import { usesOf } from './uses.ts'

const IMPORTERS = /^(require|__vite_ssr_dynamic_import__)$/

export function normalize(tree: Node): Node {
  return rewrite(rewrite(tree, withoutLayout), withoutCompilation)
}

function fixedStartOf(node: Node | undefined): string {
  if (node?.operator === '+') return fixedStartOf(node.left)
  return node?.quasis?.[0].value.cooked ?? literalText(node) ?? ''
}

/** `roots` has the name that each outer identifier stands for. */
function tablesOf(root: Node, roots: Map<Node, string>, parents: Parents): Facts['tables'] {
  return memoTablesIn(parents).flatMap(({ table, base }) => {
    const isOwn = base.type === 'ThisExpression' && memberOwning(base, root, parents)?.static !== true
    const name = isOwn ? 'this' : roots.get(base)
    return name ? [{ root: name, path: table.split('.').slice(1) }] : []
  })
}

export function analyze(text: string): Facts {
  const root = withoutSelfReplacement(normalize(parseFunction(text)))
  const names = resolveNames(root)
  const parents = parentsOf(root)
  const { variables, free } = names
  const tree = { parents, variables: new Map(variables.map((variable) => [variable.identifiers[0]!, variable])) }
  const roots = new Map(free.map((identifier) => [identifier, identifier.name as string]))
  for (const variable of variables.filter((each) => root.id && each.identifiers[0] === root.id)) {
    for (const { identifier } of variable.references) roots.set(identifier, SELF)
  }

  const reads = new Map<string, Read>()
  const imports = new Set<string>()
  const taken: Facts['taken'] = []
  const importStarts = new Set<string>()
  const blind = new Set<Facts['blind'][number]>()
  const awaited = new Set<string>()
  const [reassigned, settable] = [new Set<string>(), new Set<string>()]
  const addImport = (request: Node) => {
    const source: Node | undefined = request.source ?? request.arguments[0]
    const name = literalText(source)
    if (name === undefined) {
      blind.add('import()')
      importStarts.add(fixedStartOf(source))
    } else {
      imports.add(name)
      for (const each of namesTaken(request, parents)) taken.push([name, each])
    }
  }
  const takersAfter = (earlier: Read | undefined, node: Node): Read['takers'] => {
    const taker = earlier && !earlier.takers ? undefined : takerOf(node, parents)
    const name = taker && roots.get(taker.root)
    return name ? [...(earlier?.takers ?? []), { root: name, path: taker.path }] : undefined
  }

  for (const [node, parent] of parents) {
    const member =
      node.type === 'ThisExpression' || node.type === 'Super' ? memberOwning(node, root, parents) : undefined
    const name = member ? (member.static || member.type === 'StaticBlock' ? SELF : 'this') : roots.get(node)
    if (node.type === 'ImportExpression') addImport(node)
    else if (node.type === 'MetaProperty' && node.meta.name === 'import') blind.add('location')
    else if (name === undefined || SELF_REPLACING_HELPER.test(name) || name === 'undefined') continue
    else if (parent.callee === node && IMPORTERS.test(calleeName(parent))) addImport(parent)
    else if (name === 'require') blind.add('location')
    else if (parent.callee === node && name === 'eval') blind.add('eval')
    else if (node.type === 'Super') {
      if (member === root) blind.add('super')
    } else {
      for (const { path, use, isAwaited } of usesOf(node, tree)) {
        const id = JSON.stringify([name, path, use])
        const takers = use === 'value' && path.at(-1) === 'env' ? takersAfter(reads.get(id), node) : undefined
        reads.set(id, { root: name, path, use, takers })
        if (isAwaited) awaited.add([name, ...path].findLast((step) => step !== 'then')!)
        if (name !== 'this' || use !== 'write' || path.length !== 1) continue
        const isConstruction = member?.kind === 'constructor' && !isInCallback(node, member, parents)
        const isGiven = parents.get(parent)?.right?.type === 'Identifier'
        if (!isConstruction) (isGiven ? settable : reassigned).add(path[0]!)
      }
    }
  }

  return {
    digest: sha256(print(root, names)),
    kind: root.type === 'ClassExpression' ? 'class' : root.type === 'ArrowFunctionExpression' ? 'arrow' : 'function',
    reads: [...reads.values()],
    imports: [...imports],
    taken,
    blind: [...blind],
    reassigned: [...reassigned].filter((name) => !settable.has(name)),
    awaited: [...awaited],
    tables: tablesOf(root, roots, parents),
    arrows: arrowsMadeBy(root, text, parents),
    traits: traitsOf(parents),
    importStarts: [...importStarts],
    gist: gistOf(root),
    forwardsTo: forwardsTo(root),
  }
}

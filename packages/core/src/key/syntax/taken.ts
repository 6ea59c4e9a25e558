// Which of a module's exports the code takes, where it imports that module.
import { around, calleeName, isFunction, type Node, type Parents, staticKey } from './ast.ts'

/** `Promise.resolve().then(() => require(…))`, which `import(…)` is compiled to. */
function compiledImport(node: Node, parents: Parents): Node | undefined {
  const arrow = parents.get(node)?.type === 'ReturnStatement' ? around(node, parents, isFunction) : undefined
  const call = arrow && parents.get(arrow)
  const { object, property } = call?.callee ?? {}
  return property?.name === 'then' && calleeName(object) === 'Promise.resolve' ? call : undefined
}

/** `request` is an `import(…)` or a `require(…)`. '' stands for the whole module. */
export function namesTaken(request: Node, parents: Parents): string[] {
  const promise = calleeName(request) === 'require' ? compiledImport(request, parents) : request
  const module = promise ? parents.get(promise) : request
  if (!module || (promise && module.type !== 'AwaitExpression')) return ['']
  const user = parents.get(module)
  if (user?.object === module) return [staticKey(user) ?? '']
  if (user?.init !== module || user.id?.type !== 'ObjectPattern') return ['']
  return user.id.properties.map((each: Node) => (each.type === 'Property' && staticKey(each)) || '')
}

import type { Options } from 'acorn'
import type { Variable } from 'eslint-scope'
import { load } from '../../base/system.ts'
import type { Node } from './ast.ts'

// A function's text is cut out of its file, so it may use what only its surroundings make legal.
const LENIENT: Options = {
  ecmaVersion: 'latest',
  ranges: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  allowAwaitOutsideFunction: false,
  allowHashBang: true,
  checkPrivateFields: false,
}

let isLoaded = false

export const hasParser = () => isLoaded

function parseFirst(attempts: [text: string, options: Partial<Options>, pick: (program: Node) => Node][]): Node {
  const acorn: typeof import('acorn') = load('acorn')
  isLoaded = true
  let failure: unknown
  for (const [text, options, pick] of attempts) {
    try {
      return pick(acorn.parse(text, { ...LENIENT, ...options }))
    } catch (error) {
      failure ??= error
    }
  }
  throw failure
}

/** Parses what `Function.prototype.toString` gives: a function, a class, or a method of any kind. */
export function parseFunction(text: string): Node {
  const expression = (program: Node): Node => program.body[0].expression
  return parseFirst([
    [`(function(){return(${text}\n)})`, {}, (program) => expression(program).body.body[0].argument],
    [`({${text}\n})`, {}, (program) => expression(program).properties[0].value],
    [`(class extends _{${text}\n})`, {}, (program) => expression(program).body.body[0].value],
  ])
}

export function parseScript(source: string, options: Partial<Options> = {}): Node {
  return parseFirst([
    [source, options, (program) => program],
    [source, { ...options, sourceType: 'module', allowAwaitOutsideFunction: true }, (program) => program],
  ])
}

export interface Names {
  variables: Variable[]
  /** The identifiers that nothing in the tree declares. */
  free: Node[]
}

export function resolveNames(root: Node): Names {
  const { analyze }: typeof import('eslint-scope') = load('eslint-scope')
  const body = root.type === 'Program' ? root.body : [{ type: 'ExpressionStatement', expression: root }]
  const options = { ecmaVersion: 2025, sourceType: 'module', ignoreEval: true, fallback: 'iteration' }
  const { scopes, globalScope } = analyze({ type: 'Program', body }, options)
  return {
    variables: scopes.flatMap((scope) => scope.variables),
    free: globalScope.through.map(({ identifier }) => identifier),
  }
}

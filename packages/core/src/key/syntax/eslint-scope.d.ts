// The part of eslint-scope that we use, over our own node type.
declare module 'eslint-scope' {
  type Node = import('./ast.ts').Node
  export interface Reference {
    identifier: Node
    init?: boolean
    isWrite(): boolean
  }
  export interface Variable {
    name: string
    identifiers: Node[]
    references: Reference[]
    scope: Scope
    defs: { type: string; node: Node }[]
  }
  export interface Scope {
    type: string
    block: Node
    variableScope: Scope
    variables: Variable[]
    through: Reference[]
  }
  export interface ScopeManager {
    scopes: Scope[]
    globalScope: Scope
  }
  export function analyze(program: Node, options: object): ScopeManager
}

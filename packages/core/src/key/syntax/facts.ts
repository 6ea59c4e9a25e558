import { sha256 } from '../../base/digest.ts'
import type { Trait } from './traits.ts'

/** Raise this whenever `analyze` would give another answer for the same text: its answers are kept on disk. */
export const FACTS_VERSION = 4

/** Stands for the function or class itself, as the root of a read. No variable can have this name. */
export const SELF = 'static'

export interface Read {
  /** An outer variable, `this`, or SELF. */
  root: string
  path: string[]
  /**
   * - `value`: anything may be done with it.
   * - `call`: it is called as a method.
   * - `type`: only its `typeof` is taken.
   * - `write`: it is written to.
   * - `append`: a call such as `log.push(x)` whose result is dropped.
   * - `fill`: it is made while it holds nothing.
   */
  use: 'value' | 'call' | 'type' | 'write' | 'append' | 'fill'
  /** Where every such use is directly the `env` option of a call: the outer functions that are called. */
  takers?: Pick<Read, 'root' | 'path'>[] | undefined
}

/** All that follows from a function's text alone. */
export interface Facts {
  digest: string
  kind: 'arrow' | 'function' | 'class'
  reads: Read[]
  /** What it imports or requires by a literal name. */
  imports: string[]
  /** The exports that it takes from each of those; '' for all. */
  taken: [specifier: string, name: string][]
  /** Ways in which it reaches things that cannot be followed. `location` is `import.meta` or `require.resolve`. */
  blind: ('eval' | 'import()' | 'location' | 'super')[]
  /** For a class, the fields that its methods change of their own accord, and never to a value they are given. */
  reassigned: string[]
  /** The last step of each outer name that it awaits. */
  awaited: string[]
  /** The outer variables and fields in which it remembers what it has worked out for a key. */
  tables: Pick<Read, 'root' | 'path'>[]
  /**
   * For a class or constructor, the arrow functions that its fields and its construction make: a digest of each one's
   * text, and the field that it ends up in or under, or '' where the code does not tell.
   */
  arrows: [digest: string, field: string][]
  traits: Trait[]
  /** How each name that it computes and imports begins; '' where not even that is fixed. */
  importStarts: string[]
  /** The call whose result it returns, such as `pool.query(…)`. It holds names only, since a literal may be a secret. */
  gist?: string | undefined
  /** The outer variable holding the function that this one only forwards to. */
  forwardsTo?: string | undefined
}

/** How facts refer to another function. */
export const textDigest = (text: string) => sha256(text).slice(0, 16)

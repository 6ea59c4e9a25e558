import { type AnyFunction, nameOf } from '../../base/reflect.ts'

/** What the entries of functions with no name are filed under. */
export const ANONYMOUS = 'anonymous'

const GENERATED_NAME =
  /^(|default|_ref\d*|_callee\d*|_default|default_\d+|__vi\w+|Mock|mockConstructor|spy|wrap|bound .*)$/

/** The name that a function was given by its author, if any. */
export function givenName(fn: AnyFunction): string | undefined {
  const name = nameOf(fn).replace(/^(bound |get )+/, '')
  return GENERATED_NAME.test(name) ? undefined : name
}

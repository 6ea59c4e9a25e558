// Node's own bindings, which are no public API. Each use is tried before it is relied on.
import { attempt } from './attempt.ts'

type Binder = (name: string) => Record<string, unknown>

const given: Binder | undefined = Reflect.get(process, 'binding')
// Under --pending-deprecation it prints a warning, and has the plain function for its prototype.
const binder: Binder | undefined = given?.name === 'deprecated' ? Object.getPrototypeOf(given) : given

export const bindingOf = (name: string) => attempt(() => binder!(name))

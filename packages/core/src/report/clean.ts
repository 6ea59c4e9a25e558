// Takes out of a text what the page must not hold.
import { redactedIn } from '../base/redacted.ts'
import { withoutValues, withPlainMarks } from '../codec/redact.ts'
import type { Project } from '../run/settings.ts'

export type Clean = (text: string) => string

/** A password may hold `/` and `@` unescaped, but digits before a path are a port. JSON may escape the slashes. */
const PASSWORD = /(:(?:\\*\/){2}[^\s/:"[]{0,256}:)(?!\d{1,5}[/?#\\])[^\s"@]{0,2000}@(?:[^\s"/?]{0,256}@)?/g
/** The same in a URL that is a parameter of another. */
const ENCODED_PASSWORD = /(%3A%2F%2F(?:(?!%2F|%3A)[^\s"&]){0,256}%3A)(?!\d{1,5}%2F)[^\s"&]{0,2000}%40/gi
const PARAMETER = /([?&;][\w.-]{0,32}(?:password|passwd|pwd)=)[^\s"&;#]+/gi

const withoutPasswords = (text: string) =>
  text.replace(PASSWORD, '$1***@').replace(ENCODED_PASSWORD, '$1***%40').replace(PARAMETER, '$1***')

/** `marked` are the variables that some call's own `redact` names. */
export function cleanerFor(projects: Project[], marked: Iterable<string>): Clean {
  const names = [...projects.flatMap(({ defaults }) => defaults.redact ?? []), ...marked]
  const secrets = projects.flatMap(({ secret }) => (secret ? { name: 'secret', value: secret } : []))
  const hidden = [...(redactedIn(names, globalThis) ?? []), ...secrets].sort((a, b) => b.value.length - a.value.length)
  return (given) => {
    const text = withPlainMarks(given)
    return withoutPasswords(hidden.length > 0 ? withoutValues(text, hidden) : text)
  }
}

// Takes out of a text what a report or a scan must not show.
import { groupBy } from '../base/maps.ts'
import { type Redacted, redactedIn } from '../base/redacted.ts'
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

/** `more` are the secrets that the projects' settings do not show, such as those of some call's own `redact`. */
export function cleanerFor(projects: Project[], more: Redacted = []): Clean {
  const configured = projects.flatMap(({ defaults, secret }) => [
    ...(redactedIn(defaults.redact, globalThis) ?? []),
    ...(secret ? [{ name: 'secret', value: secret }] : []),
  ])
  const byValue = groupBy([...configured, ...more], ({ value }) => value)
  const hidden = [...byValue.values()].map(([first]) => first!).sort((a, b) => b.value.length - a.value.length)
  return (given) => {
    const text = withPlainMarks(given)
    return withoutPasswords(hidden.length > 0 ? withoutValues(text, hidden) : text)
  }
}

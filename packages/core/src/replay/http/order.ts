// A key takes a query and a JSON body by their names. A server may act on the order of those too.
import { attempt } from '../../base/attempt.ts'
import { type Ignored, ignoredAt } from '../../key/data/ignore.ts'

/** A parsed object would put the names that are numbers first. */
const withNamesAsWords = (json: string) =>
  json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?/g, (whole, colon) => (colon ? `"_${whole.slice(1)}` : '0'))

function namesIn(value: unknown, ignored: Ignored | undefined): string {
  if (typeof value !== 'object' || value === null) return ''
  return Object.entries(value)
    .map(([given, each]) => {
      const name = given.replace(/^_/, '')
      const below = ignored?.below.get(name)
      if (below?.all) return ''
      return Array.isArray(value) ? namesIn(each, below) : `${JSON.stringify(name)}(${namesIn(each, below)})`
    })
    .join('')
}

/** `part` is what the key made of the form, which leaves some names out. */
function namesInForm(text: string, part: object, ignored: Ignored | undefined): string {
  const isCounted = (name: string) => Object.hasOwn(part, name) && !ignored?.below.get(name)?.all
  const names = [...new URLSearchParams(text).keys()].filter(isCounted)
  return names.length > 1 ? JSON.stringify(names) : ''
}

export function orderOf(
  path: string,
  body: Buffer,
  parts: { query: unknown; body: unknown },
  ignored?: Ignored,
): string {
  const of = (name: 'query' | 'body', text: () => string) => {
    const [part, below] = [parts[name], ignoredAt(ignored, [name])]
    if (typeof part !== 'object' || part === null || Buffer.isBuffer(part) || below?.all) return ''
    const json: unknown = name === 'body' ? attempt(() => JSON.parse(withNamesAsWords(text()))) : undefined
    return typeof json === 'object' ? namesIn(json, below) : namesInForm(text(), part, below)
  }
  return of('query', () => path.slice(path.indexOf('?') + 1)) + of('body', () => body.toString())
}

/** Users' text with everything that could steer a terminal spelled out. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function count(n: number, one: string, many = `${one}s`): string {
  return `${n} ${n === 1 ? one : many}`
}

export function withArticle(noun: string): string {
  return `${/^(?:[aeio]|u(?!r|i|se))/i.test(noun) ? 'an' : 'a'} ${noun}`
}

export function describe(value: unknown): string {
  if (typeof value === 'string') return printable(JSON.stringify(value.slice(0, 60)))
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  return withArticle(value.constructor?.name ?? 'object')
}

/** Tried first, since a pattern over all of Unicode is slow. */
const PLAIN_NAME = /^[a-zA-Z_$][\w$]*$/

export const isIdentifier = (name: string) =>
  PLAIN_NAME.test(name) || /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)

/** `['rows', 3, 'unit price']` as `rows[3]["unit price"]`. */
export function formatPath(steps: readonly (string | number)[]): string {
  let text = String(steps[0] ?? '')
  for (let i = 1; i < steps.length; i++) {
    const step = steps[i]!
    if (typeof step === 'number' || /^\d+$/.test(step)) text += `[${step}]`
    else text += isIdentifier(step) ? `.${step}` : `[${JSON.stringify(step)}]`
  }
  return text
}

/** "Did you mean …? " where a choice is close to `word`, else nothing. */
export function suggest(word: string, choices: readonly string[]): string {
  const scored = choices.map((choice) => ({ choice, edits: distance(word.toLowerCase(), choice.toLowerCase()) }))
  const best = scored.sort((a, b) => a.edits - b.edits)[0]
  return best && best.edits <= Math.max(2, word.length / 3) ? `Did you mean ${best.choice}? ` : ''
}

export function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 0; i < Math.min(a.length, 100); i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)))
    }
    row = next
  }
  return row[b.length]!
}

/** The first few items, and how many more there are. */
export function listSome(items: readonly string[], most = 3): string {
  return items.length > most ? `${items.slice(0, most).join(', ')} and ${items.length - most} more` : items.join(', ')
}

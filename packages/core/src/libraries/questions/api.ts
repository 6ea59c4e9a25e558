/** A `POST`, as an API's rules see it. */
export interface Posted {
  route: string
  query: URLSearchParams
  header(name: string): string | undefined
  text: string
  /** The fields of a JSON object; none for any other body. */
  fields: Record<string, unknown>
  /** Any JSON; undefined for another body. */
  json: unknown
}

/**
 * Knows which of an API's requests change nothing. A route's name alone proves little, since any application may have
 * one like it, so a rule looks at the body too.
 */
export type QuestionRule = (posted: Posted) => 'question' | 'stateless' | undefined | false

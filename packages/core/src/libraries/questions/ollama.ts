import type { QuestionRule } from './api.ts'

const TAKES = { '/api/chat': 'messages', '/api/generate': 'prompt', '/api/embed': 'input', '/api/embeddings': 'prompt' }
const FIELD =
  /^(model|messages|prompt|input|stream|options|format|tools|think|system|template|images|raw|suffix|truncate|dimensions|keep_alive)$/

/** An application's own chat route often has the same name, and no `model`. */
export const ollama: QuestionRule = ({ route, fields }) => {
  const field: string | undefined = Reflect.get(TAKES, route)
  const hasNeeded = field !== undefined && field in fields && 'model' in fields
  return hasNeeded && Object.keys(fields).every((name) => FIELD.test(name)) && 'stateless'
}

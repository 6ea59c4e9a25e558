import type { QuestionRule } from './api.ts'

/** An application's own chat route often has the same name, and no `model`. */
export const ollama: QuestionRule = ({ route, fields }) => {
  const takes = {
    '/api/chat': 'messages',
    '/api/generate': 'prompt',
    '/api/embed': 'input',
    '/api/embeddings': 'prompt',
  }
  const isOllamas = (name: string) =>
    /^(model|messages|prompt|input|stream|options|format|tools|think|system|template|images|raw|suffix|truncate|dimensions|keep_alive)$/.test(
      name,
    )
  const field: string | undefined = Reflect.get(takes, route)
  return (
    field !== undefined && field in fields && 'model' in fields && Object.keys(fields).every(isOllamas) && 'stateless'
  )
}

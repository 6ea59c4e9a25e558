// OpenAI's API, and the many that copy it.
import type { QuestionRule } from './api.ts'

export const openai: QuestionRule = ({ route, fields }) => {
  const { model, messages, prompt, input, store } = fields
  // Azure names the model in the route.
  const hasModel = typeof model === 'string' || route.includes('/deployments/')
  const refersBack = fields.previous_response_id || fields.conversation || fields.background
  const isStateless =
    (route.endsWith('/chat/completions') && Array.isArray(messages) && !store) ||
    (route.endsWith('/completions') && prompt !== undefined && !store) ||
    (/\/(embeddings|moderations)$/.test(route) && input !== undefined) ||
    // A response is kept on the server unless it says otherwise.
    (route.endsWith('/responses') && store === false && !refersBack)
  return hasModel && isStateless && 'stateless'
}

import type { QuestionRule } from './api.ts'

export const anthropic: QuestionRule = ({ route, fields: { model, messages, container, mcp_servers: servers } }) =>
  /\/v1\/messages(\/count_tokens)?$/.test(route) &&
  typeof model === 'string' &&
  Array.isArray(messages) &&
  // A container keeps files, and the API itself calls an MCP server's tools.
  !container &&
  !servers &&
  'stateless'

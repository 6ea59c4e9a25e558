import type { QuestionRule } from './api.ts'

const READ = /^(Get|BatchGet|TransactGet|Describe|List|Lookup|Search)[A-Z]|^(Query|Scan)$/
const BEDROCK = /^\/model\/[^/]+\/(converse(-stream)?|invoke(-with-response-stream)?)$/

export const aws: QuestionRule = ({ route, header, text }) => {
  const isSigned = header('authorization')?.startsWith('AWS4-')
  if (isSigned && BEDROCK.test(route)) return 'stateless'
  const isForm = isSigned && header('content-type')?.startsWith('application/x-www-form-urlencoded')
  const action = header('x-amz-target')?.split('.').at(-1) ?? (isForm && new URLSearchParams(text).get('Action'))
  return READ.test(action || '') && 'question'
}

import type { QuestionRule } from './api.ts'

export const gemini: QuestionRule = ({ route }) =>
  /\/models\/[^/]+:((stream)?generateContent|embedContent|batchEmbedContents|countTokens)$/i.test(route) && 'stateless'

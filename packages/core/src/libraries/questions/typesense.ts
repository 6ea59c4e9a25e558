import type { QuestionRule } from './api.ts'

export const typesense: QuestionRule = ({ route, fields }) =>
  route === '/multi_search' && Array.isArray(fields.searches) && 'question'

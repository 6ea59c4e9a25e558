import type { QuestionRule } from './api.ts'

export const meilisearch: QuestionRule = ({ route }) =>
  /^\/(multi-search|indexes\/[^/]+\/(search|facet-search|documents\/fetch))$/.test(route) && 'question'

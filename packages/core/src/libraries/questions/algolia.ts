import type { QuestionRule } from './api.ts'

export const algolia: QuestionRule = ({ route }) =>
  /^\/1\/indexes\/([^/]+\/query|(\*|%2A)\/(queries|objects))$/.test(route) && 'question'

// Elasticsearch and OpenSearch.
import type { QuestionRule } from './api.ts'

/** A scroll is a cursor, which the server keeps. */
export const elasticsearch: QuestionRule = ({ route, query }) =>
  /\/_(m?search(\/template)?|count|mget|field_caps)$/.test(route) && !query.has('scroll') && 'question'

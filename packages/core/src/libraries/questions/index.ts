import { algolia } from './algolia.ts'
import { anthropic } from './anthropic.ts'
import { aws } from './aws.ts'
import { elasticsearch } from './elasticsearch.ts'
import { gemini } from './gemini.ts'
import { meilisearch } from './meilisearch.ts'
import { ollama } from './ollama.ts'
import { openai } from './openai.ts'
import { typesense } from './typesense.ts'

export const API_RULES = [openai, anthropic, gemini, ollama, aws, elasticsearch, algolia, meilisearch, typesense]

// What an entry holds, as text that `testmemo show` and the report lay out.

export interface ShownHttp {
  kind: 'http'
  status: number
  statusText: string
  headers: [name: string, value: string][]
  /** Decompressed, and indented if it is JSON. For a binary body, its size. */
  body: string
}

export interface ShownRows {
  kind: 'rows'
  columns: string[]
  rows: (string | null)[][]
  /** How many there are, where `rows` is cut. */
  total: number
}

export interface ShownDocuments {
  kind: 'documents'
  documents: string[]
  total: number
}

export type ShownAnswer = ShownHttp | ShownRows | ShownDocuments

export interface ShownTurn {
  label: string
  isChange: boolean
  durationMs: number
  answer?: ShownAnswer | undefined
  /** The key of the entry that has its answer, where test files share that. */
  sharedKey?: string | undefined
}

export type Shown =
  ShownAnswer | { kind: 'conversation'; turns: ShownTurn[]; total: number } | { kind: 'value'; text: string }

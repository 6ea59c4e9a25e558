// Rows as the two PostgreSQL drivers' hooks store them.

export type Cell = string | null
/** Stored by column, so that `--verify-memo` can name what differs. */
export type Row = Record<string, Cell>

type Columns = { name: string }[]

function keysOf(columns: Columns): string[] {
  const names = columns.map(({ name }) => name)
  return names.map((name, i) => (names.indexOf(name) === i && name !== '__proto__' ? name : `${name} ${i}\0`))
}

export function toRows(columns: Columns, rows: Cell[][]): Row[] {
  const keys = keysOf(columns)
  return rows.map((cells) => Object.fromEntries(keys.map((key, i) => [key, cells[i]!])))
}

export function fromRows(columns: Columns, rows: Row[]): Cell[][] {
  const keys = keysOf(columns)
  return rows.map((row) => keys.map((key) => row[key]!))
}

export const sizeOf = (cells: (Cell | Uint8Array)[]) => cells.reduce((size, cell) => size + 4 + (cell?.length ?? 0), 0)

// Usage: npm run bench [-- group …]. Appends each row to results.jsonl, and prints the tables as Markdown.
import fs from 'node:fs'
import os from 'node:os'
import { children } from './children.mjs'
import { clients } from './clients.mjs'
import { coverage } from './coverage.mjs'
import { fixtures } from './fixtures.mjs'
import { folders } from './folders.mjs'
import { entries, growth } from './growth.mjs'
import { outside } from './outside.mjs'
import { overhead } from './overhead.mjs'
import { resets } from './resets.mjs'
import { saved } from './saved.mjs'
import { findings, scan } from './scan.mjs'
import { suites } from './suites.mjs'
import { largeTree, trees } from './trees.mjs'
import { buffers, hits, keys, misses } from './values.mjs'
import { watching } from './watching.mjs'

const GROUPS = {
  overhead,
  outside,
  hits,
  clients,
  misses,
  buffers,
  keys,
  largeTree,
  watching,
  children,
  fixtures,
  resets,
  folders,
  saved,
  entries,
  suites,
  scan,
  findings,
  coverage,
  growth,
  trees,
}
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS)
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name))
if (unknown) throw new Error(`There is no group "${unknown}". The groups are ${Object.keys(GROUPS).join(', ')}.`)

const machine = `${os.cpus().length} cores of ${os.cpus()[0].model.trim()}, ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()}, Node ${process.versions.node}`
const startedAt = new Date().toISOString()
const rows = []
for (const group of chosen) {
  for await (const row of GROUPS[group]()) {
    rows.push(row)
    console.error(`${row.ratio.toFixed(2)} ×  ${row.work}`)
    fs.appendFileSync(new URL('results.jsonl', import.meta.url), `${JSON.stringify({ startedAt, machine, ...row })}\n`)
  }
}

const figure = (value, unit) =>
  `${Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 })} ${unit}`
const against = ({ others, unit }) =>
  Object.entries(others)
    .sort((a, b) => a[1] - b[1])
    .map(([name, value]) => `${name} ${figure(value, unit)}`)
    .join('; ')
const common = (row) => [figure(row.testmemo, row.unit), against(row), `${row.ratio.toFixed(2)} ×`]

function printTable(headings, body) {
  if (body.length > 0) {
    console.log(
      `\n${[headings, headings.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`,
    )
  }
}

console.log(machine)
printTable(
  ['Work', 'testmemo', 'Compared with', 'Ratio', 'Target'],
  rows
    .filter(({ target }) => target)
    .map((row) => [row.work, ...common(row), `${row.target} ×, ${row.ratio <= row.target ? 'met' : '**missed**'}`]),
)
printTable(
  ['Work', 'The summary', 'Compared with', 'Ratio', 'Target'],
  rows
    .filter(({ tolerance }) => tolerance)
    .map(({ tolerance, ...row }) => [
      row.work,
      ...common(row),
      `1 ± ${tolerance}, ${Math.abs(row.ratio - 1) <= tolerance ? 'met' : '**missed**'}`,
    ]),
)
printTable(
  ['Work', 'testmemo', 'Compared with', 'Ratio'],
  rows
    .filter(({ target, tolerance, table }) => !target && !tolerance && !table)
    .map((row) => [row.work, ...common(row)]),
)
printTable(
  ['Tree', 'First call', 'Later calls', 'Compared with', 'Ratio'],
  rows.filter(({ table }) => table).map((row) => [row.work, figure(row.first, 'ms'), ...common(row)]),
)

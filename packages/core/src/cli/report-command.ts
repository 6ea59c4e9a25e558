import { accessSync, constants } from 'node:fs'
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { readBytes, writeFile } from '../base/disk.ts'
import { messageOf } from '../base/errors.ts'
import { fs, load } from '../base/system.ts'
import { printable } from '../base/text.ts'
import { formatSize } from '../base/units.ts'
import { SIGNATURE } from '../report/data.ts'
import type { makeReport } from '../report/index.ts'
import { resolveDir } from '../run/settings.ts'
import { type Command, usageError } from './command.ts'
import { ago, countEntries, progress } from './terminal.ts'

const DEFAULT_FILE = 'testmemo-report.html'

function fileFor(out: string | undefined): string {
  const name = out?.trim() ?? DEFAULT_FILE
  const refuse = (problem: string, fix: string) =>
    usageError(printable(`The report cannot be written to ${name}: ${problem}.`), 'report', `${fix}. `)
  const file = resolveDir(name, process.cwd())
  const [stats, folder] = [file, path.dirname(file)].map((each) => attempt(() => fs.statSync(each)))
  if (stats?.isDirectory()) throw refuse('it is a folder', 'Name a file with --out')
  if (!/\.html?$/i.test(name)) throw refuse('its name does not end in .html', 'Give --out a name such as report.html')
  if (!folder?.isDirectory()) throw refuse(`there is no folder ${path.dirname(name)}`, 'Create it first')
  try {
    accessSync(stats ? file : path.dirname(file), constants.W_OK)
  } catch (error) {
    throw refuse(messageOf(error), 'Name another file with --out')
  }
  if (out === undefined && stats?.size && !attempt(() => readBytes(file, 1024))?.includes(SIGNATURE)) {
    throw refuse('that file is not a report', `Name another file with --out, or replace it with --out ${name}`)
  }
  return file
}

export const report: Command = {
  summary: 'Write one HTML page about the last run and the cache',
  options: { out: { value: 'file', help: `Where to write it (default: ${DEFAULT_FILE})` } },
  check: ({ options }) => void fileFor(options.out),
  run(folders, { options }) {
    const file = fileFor(options.out)
    const bundle: { makeReport: typeof makeReport } = load('./report.cjs')
    const { html, data } = bundle.makeReport(folders, progress('reading'))
    writeFile(file, html)
    const { run, cache, scan } = data
    const json = {
      file,
      size: html.length,
      entries: cache.total,
      run: run ? { at: run.at, summary: run.summary ?? null } : null,
      scan: scan ? { at: scan.at } : null,
    }
    const text = () =>
      [
        run
          ? `The last run was ${ago(run.at)} ago${run.summary ? `: ${run.summary}` : ''}.`
          : 'No run has been recorded in this cache. Run the tests, and then testmemo report again.',
        `Wrote ${options.out?.trim() ?? DEFAULT_FILE} (${countEntries(cache.total)}, ${formatSize(html.length)}).`,
      ]
        .map(printable)
        .join('\n')
    return { json, text }
  },
}

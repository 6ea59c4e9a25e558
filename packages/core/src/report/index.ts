// The report, as a bundle of its own that only its command loads.
import { hash } from 'node:crypto'
import path from 'node:path'
import { readJson, readText } from '../base/disk.ts'
import { redactedIn } from '../base/redacted.ts'
import { load, now } from '../base/system.ts'
import { rootAbove } from '../run/settings.ts'
import type { Folder } from '../run/storage.ts'
import { listFolderEntries } from '../run/tidy.ts'
import { SCAN_NOTE, type Scan } from '../scan/result.ts'
import { totalSize } from '../store/evict.ts'
import { readUsage } from '../store/usage.ts'
import { type Clean, cleanerFor } from './clean.ts'
import { type ReportData, SIGNATURE } from './data.ts'
import { entryRows, type Found, markedIn } from './entries.ts'
import { lastRunOf } from './last-run.ts'
import { fitting, lineOf, ROOM, toEmbedded } from './room.ts'

type OnProgress = (done: number, total: number) => void

function entriesOf(folder: Folder): Found[] {
  const usage = readUsage(folder.notes)
  return listFolderEntries(folder).map((entry) => ({ ...entry, folder, hits: usage.get(entry.key)?.hits ?? 0 }))
}

function lastScanOf(folders: Folder[], clean: Clean): Scan | undefined {
  const scans = folders.flatMap(({ notes }) => notes.read<Scan>('last-run', SCAN_NOTE) ?? [])
  const scan = scans.sort((a, b) => b.at - a.at)[0]
  const cleaned = <T>(value: T): T =>
    JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'string' ? lineOf(each, clean, 1000) : each)))
  return (
    scan && {
      ...cleaned({ ...scan, findings: [], notWorth: [] }),
      findings: fitting(scan.findings, ROOM.scan, cleaned).items,
      notWorth: fitting(scan.notWorth, ROOM.scan / 3, cleaned).items,
    }
  )
}

function gather(folders: Folder[], onProgress: OnProgress): ReportData {
  const projects = folders.map(({ project }) => project)
  const entries = folders.flatMap(entriesOf)
  const clean = cleanerFor(projects, redactedIn([...markedIn(entries)], globalThis))
  const root = rootAbove(projects[0]!.root)
  const name = readJson<{ name?: unknown }>(path.join(root, 'package.json'))?.name
  return {
    project: lineOf(typeof name === 'string' ? name : path.basename(root), clean, 100),
    at: now(),
    run: lastRunOf(folders, entries, clean),
    cache: {
      items: entryRows(entries, clean, onProgress),
      total: entries.length,
      size: totalSize(entries),
      hasSecret: folders.some(({ seal }) => seal.isSealed),
    },
    scan: lastScanOf(folders, clean),
  }
}

function pageOf(data: ReportData): string {
  // A browser makes every line end a line feed before it checks a hash.
  const asset = (name: string) => readText(load.resolve(`./report-page.${name}`))!.replaceAll('\r\n', '\n')
  const [script, style] = [asset('js'), asset('css')]
  const allow = (text: string) => `'sha256-${hash('sha256', text, 'base64')}'`
  const policy = `default-src 'none'; script-src ${allow(script)}; style-src ${allow(style)}; img-src data:; base-uri 'none'; form-action 'none'`
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
${SIGNATURE}
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>testmemo report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<body>
<noscript>This report needs JavaScript. If a CI server blocks it, download the file and open it.</noscript>
<div id="page"></div>
<script type="application/json" id="data">${toEmbedded(data)}</script>
<!-- The script includes Preact, under the MIT licence. See THIRD-PARTY-LICENSES.md in the testmemo package. -->
<script>${script}</script>
</body>
</html>
`
}

export function makeReport(folders: Folder[], onProgress: OnProgress): { html: Buffer; data: ReportData } {
  const data = gather(folders, onProgress)
  return { html: Buffer.from(pageOf(data)), data }
}

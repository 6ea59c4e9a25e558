// Builds dist/, and writes the licences of the packages that are inlined in it.
// It runs as `postprepare`, which npm runs in the clone of a git URL. A `prepare` would make every install warn.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { build } from 'tsdown'

rmSync('dist', { recursive: true, force: true })
await build({ logLevel: 'warn' })

// Each test file's process reads these as ASCII, which needs no decoding, and which V8 keeps at one byte a character.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
for (const file of ['dist/engine-core.cjs', 'dist/replay.cjs']) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escape))
}

const styles = 'packages/core/src/report/page/styles'
const sheets = readdirSync(styles).sort()
writeFileSync('dist/report-page.css', sheets.map((name) => readFileSync(path.join(styles, name), 'utf8')).join('\n'))

const inlined = new Set()
for (const file of readdirSync('dist')) {
  const regions = readFileSync(path.join('dist', file), 'utf8').matchAll(
    /^\t?\/\/#region (.*node_modules\/(?:@[^/]+\/)?[^/]+)\//gm,
  )
  for (const [, folder] of regions) inlined.add(folder)
}
const notices = [...inlined].sort().map((folder) => {
  const { name, version } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
  return `## ${name} ${version}\n\n${readFileSync(path.join(folder, licence), 'utf8').trim()}\n`
})
writeFileSync('dist/THIRD-PARTY-LICENSES.md', ['# Packages inlined in this build\n', ...notices].join('\n'))

// Each guide is followed as a reader would: from an empty folder, with the packed package.
import fs from 'node:fs'
import path from 'node:path'
import { expect, inject, onTestFinished, test } from 'vitest'
import { newServer } from '../support/databases.ts'
import { codeBlocks, GUIDES } from '../support/markdown.ts'
import { freePort, lacksPostgres, serve } from '../support/servers.ts'
import { emptyFolder, shell } from '../support/shell.ts'

const PORT_IN_GUIDES = '28418'
const withoutTimes = (text) => text.replace(/ *[\d.]+m?s\b/g, ' TIME')
const installed = new Map()

/** Most guides begin with the same line, so each line is run once, and its folder is copied. */
async function folderAfter(install) {
  expect(install).toMatch(/^npm init -y && npm install .*testmemo/)
  if (!installed.has(install)) {
    const original = fs.mkdtempSync(path.join(inject('sandbox'), 'tmp/guide-'))
    expect(await shell(install, original)).not.toMatch(/npm warn.*testmemo/)
    installed.set(install, original)
  }
  const dir = emptyFolder()
  fs.cpSync(installed.get(install), dir, { recursive: true, verbatimSymlinks: true })
  return dir
}

/** A block is a file to write, commands to run, or a part of the last command's output. */
const stepsOf = ({ language, code, file }) => {
  if (file) return [{ file, code }]
  if (language === 'text') return [{ says: code }]
  return (language === 'sh' ? code.trim().split('\n') : []).map((line) => {
    // A command's comment is a part of its output too.
    const [, command, fails, says] = /^(.*?)(?: {2,}# (fails: )?(.*))?$/.exec(line)
    return { command, fails: Boolean(fails), says }
  })
}

async function follow(blocks) {
  const [install, ...steps] = blocks.flatMap(stepsOf)
  const [dir, port, variables] = [await folderAfter(install.command), await freePort(), {}]
  let output = ''
  for (const { file, code, command = '', fails, says } of steps) {
    const [, name, value] = /^export (\w+)=(\S+)$/.exec(command) ?? []
    const [, server] = /^node (\S+) &$/.exec(command) ?? []
    if (file) fs.writeFileSync(path.join(dir, file), code.replaceAll(PORT_IN_GUIDES, port))
    else if (name) variables[name] = value.startsWith('postgres:') ? (await newServer()).url : value
    else if (server) onTestFinished(await serve(process.execPath, [path.join(dir, server)], port))
    else if (command) output = await shell(command, dir, { variables, fails })
    if (says) expect(withoutTimes(output), command).toContain(withoutTimes(says))
  }
  expect(steps.filter(({ says }) => says).length).toBeGreaterThan(1)
}

test.for(GUIDES)('%s works as written', (page, { skip }) => {
  const blocks = codeBlocks(page)
  skip(lacksPostgres && blocks.some(({ code }) => code.includes('=postgres:')))
  return follow(blocks)
})

test.each(['Vitest', 'Jest'])("the README's quick start for %s works as written", (runner) =>
  follow(codeBlocks('README.md').filter(({ heading }) => heading === runner)),
)

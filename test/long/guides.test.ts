// Each guide is followed as a reader would: from an empty folder, with the packed package.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { codeBlocks } from '../support/markdown.ts'
import { emptyFolder, shell } from '../support/shell.ts'

const withoutTimes = (text) => text.replace(/ *[\d.]+m?s\b/g, ' TIME')

/** A command's comment is a part of its output, and so is a block of text that follows it. */
async function follow(page) {
  const dir = emptyFolder()
  let [output, checks] = ['', 0]
  const expectOutput = (text) => expect(withoutTimes(output), `check ${++checks}`).toContain(withoutTimes(text))
  for (const { language, code, file } of codeBlocks(`docs/${page}.md`)) {
    if (file) fs.writeFileSync(path.join(dir, file), code)
    if (language === 'text') expectOutput(code)
    for (const line of language === 'sh' ? code.trim().split('\n') : []) {
      const [command, comment] = line.split(/ {2,}# /)
      output = await shell(command, dir)
      if (comment) expectOutput(comment)
    }
  }
  expect(checks).toBeGreaterThan(1)
}

test.each(['find-what-is-slow'])('%s', (page) => follow(page))

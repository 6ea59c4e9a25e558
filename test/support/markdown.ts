import fs from 'node:fs'
import path from 'node:path'
import { REPO } from './runners.ts'

/** test/long/guides.test.ts follows these from an empty folder. */
export const GUIDES = [
  'find-what-is-slow',
  'cache-a-function',
  'replay-an-api',
  'clean-databases',
  'cache-in-ci',
  'why-a-call-missed',
].map((name) => `docs/${name}.md`)

export const readDoc = (name) => fs.readFileSync(path.join(REPO, name), 'utf8')

/** A page's fenced blocks, each with the heading above it and the file that its first comment names. */
export function codeBlocks(name) {
  const blocks = []
  let heading
  for (const [, title, language, code] of readDoc(name).matchAll(/^#+ (.*)$|^```(\w+)\n([^]*?)^```/gm)) {
    if (title) heading = title
    else blocks.push({ heading, language, code, file: /^\/\/ (\S+\.\w+)\n/.exec(code)?.[1] })
  }
  return blocks
}

/** The anchors that GitHub gives a page's headings. */
export function anchorsOf(name) {
  const prose = readDoc(name).replace(/^```[^]*?^```/gm, '')
  return [...prose.matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

import { now } from '../base/system.ts'
import { count, printable } from '../base/text.ts'
import { formatDuration } from '../base/units.ts'

export const ago = (time: number) => formatDuration(Math.max(0, now() - time))

export const countEntries = (n: number) => count(n, 'entry', 'entries')

export const hasColour = () =>
  !process.env.NO_COLOR &&
  (process.stdout.isTTY ? process.env.TERM !== 'dumb' : /^[1-3]$|^true$/.test(process.env.FORCE_COLOR ?? ''))

const bold = (text: string) => (hasColour() ? `\u001b[1m${text}\u001b[22m` : text)

const WIDE =
  /\p{Emoji_Presentation}|[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/u

function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length
  return [...new Intl.Segmenter().segment(text)].reduce((sum, { segment }) => sum + (WIDE.test(segment) ? 2 : 1), 0)
}

/** A heading that starts with `>` aligns its column to the right. With no headings, just the rows. */
export function table(headings: string[], rows: (string | number)[][]): string {
  const titles = headings.map((heading) => heading.replace(/^>/, ''))
  const lines = [...(titles.length > 0 ? [titles] : []), ...rows].map((row) =>
    row.map((cell) => printable(String(cell))),
  )
  const widths = (lines[0] ?? []).map((_, c) => lines.reduce((most, row) => Math.max(most, widthOf(row[c]!)), 0))
  const pad = (cell: string, c: number) => {
    const space = ' '.repeat(widths[c]! - widthOf(cell))
    return headings[c]?.startsWith('>') ? space + cell : cell + space
  }
  return lines
    .map((row) => row.map(pad).join('  ').trimEnd())
    .map((line, i) => (i === 0 && titles.length > 0 ? bold(line) : line))
    .join('\n')
}

/** Shows progress on standard error once work has lasted a moment: in place on a terminal, as rare lines elsewhere. */
export function progress(verb: string): (done: number, total: number) => void {
  const { stderr } = process
  const interval = stderr.isTTY ? 200 : 2000
  let shownAt = now()
  let isShown = false
  return (done, total) => {
    if (done === total && isShown && stderr.isTTY) stderr.write('\r\u001b[K')
    if (done === total || now() - shownAt < interval) return
    shownAt = now()
    isShown = true
    stderr.write(stderr.isTTY ? `\r${verb} ${done} of ${total}` : `${verb} ${done} of ${total}\n`)
  }
}

// Keeps the page small, by measuring what goes into it as it will be written.
import { printable } from '../base/text.ts'
import { Excerpt } from '../replay/readable/excerpt.ts'
import type { Clean } from './clean.ts'
import type { Some } from './data.ts'

/** In bytes. With the page's code and its timeline they come to less than 10 MB. */
export const ROOM = {
  entries: 6_500_000,
  misses: 1_000_000,
  unstored: 400_000,
  functions: 500_000,
  files: 200_000,
  warnings: 200_000,
  scan: 150_000,
}

const spelledOut = (_: string, value: unknown) =>
  typeof value === 'string' && /[^\n\t -~]/.test(value)
    ? value.replaceAll('\r\n', '\n').replace(/[^\n\t]+/g, printable)
    : value

/** With no `<`, nothing in it can end the element that holds it. */
export const toEmbedded = (value: unknown) => JSON.stringify(value, spelledOut).replaceAll('<', '\\u003c')

export const bytesOf = (value: unknown) => Buffer.byteLength(toEmbedded(value)) + 1

export const lineOf = (text: string | undefined, clean: Clean, most = 400) => new Excerpt(most, clean).take(text ?? '')

export function fitting<Given, Item>(all: Given[], room: number, make: (given: Given) => Item): Some<Item> {
  const items: Item[] = []
  let left = room
  for (const given of all) {
    const item = make(given)
    left -= bytesOf(item)
    if (left < 0) break
    items.push(item)
  }
  return { items, total: all.length }
}

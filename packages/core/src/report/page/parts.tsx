import type { ComponentChildren } from 'preact'
import { useState } from 'preact/hooks'
import type { Some } from '../data.ts'
import { number } from './format.ts'

interface CardProps {
  title: string
  hint?: ComponentChildren
  tools?: ComponentChildren
  children: ComponentChildren
}

export function Card({ title, hint, tools, children }: CardProps) {
  return (
    <section class="card" aria-label={title}>
      <header>
        <div>
          <h2>{title}</h2>
          {hint && <p class="muted">{hint}</p>}
        </div>
        {tools && <div class="tools">{tools}</div>}
      </header>
      {children}
    </section>
  )
}

export function Empty({ title, children }: { title: string; children?: ComponentChildren }) {
  return (
    <div class="empty">
      <strong>{title}</strong>
      {children && <p class="muted">{children}</p>}
    </div>
  )
}

interface PagedProps<Item> {
  items: Item[]
  first?: number
  children(item: Item): ComponentChildren
}

const MORE = 100

/** A long list, of which only the start is in the document. */
export function Paged<Item>({ items, first = 50, children }: PagedProps<Item>) {
  const [shown, setShown] = useState({ items, length: first })
  const length = shown.items === items ? shown.length : first
  return (
    <>
      <ul class="rows">{items.slice(0, length).map(children)}</ul>
      {items.length > length && (
        <footer>
          <span class="muted">
            {number(length)} of {number(items.length)}
          </span>
          <button type="button" onClick={() => setShown({ items, length: length + MORE })}>
            Show more
          </button>
        </footer>
      )}
    </>
  )
}

/** Says so where the page has only a part of a list. */
export function LeftOut({ of, which }: { of: Some<unknown>; which: string }) {
  if (of.items.length >= of.total) return null
  return (
    <p class="cut">
      The page holds the {which} {number(of.items.length)} of {number(of.total)}.
    </p>
  )
}

const ICONS = {
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14Zm5 12 5 5',
  moon: 'M20 14.5A8 8 0 0 1 9.5 4 8 8 0 1 0 20 14.5Z',
  logo: 'M5 12a7 7 0 1 0 2.2-5.1M6.5 3.5v4h4M12 9v3.5l2.5 1.5',
}

export function Icon({ name }: { name: keyof typeof ICONS }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  )
}

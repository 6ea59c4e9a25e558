import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { Icon } from './parts.tsx'

function ThemeButton() {
  const [isDark, setDark] = useState(() => matchMedia('(prefers-color-scheme: dark)').matches)
  const toggle = () => {
    document.documentElement.dataset.theme = isDark ? 'light' : 'dark'
    setDark(!isDark)
  }
  return (
    <button
      type="button"
      class="theme"
      aria-label="Dark theme"
      title="Dark theme"
      aria-pressed={isDark}
      onClick={toggle}
    >
      <Icon name="moon" />
    </button>
  )
}

export function Masthead({ query, onSearch }: { query: string; onSearch(text: string): void }) {
  const input = useRef<HTMLInputElement>(null)
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key !== '/' || event.metaKey || event.ctrlKey || event.target === input.current) return
      event.preventDefault()
      input.current!.focus()
      input.current!.select()
    }
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  }, [])
  return (
    <header class="masthead">
      <div>
        <span class="brand">
          <Icon name="logo" />
          <span>testmemo</span>
        </span>
        <label class="search">
          <Icon name="search" />
          <input
            ref={input}
            type="search"
            aria-label="Search the report"
            placeholder="Search the report"
            spellcheck={false}
            value={query}
            onInput={(event) => onSearch(event.currentTarget.value)}
            onKeyDown={(event) => event.key === 'Escape' && onSearch('')}
          />
          {!query && <kbd aria-hidden="true">/</kbd>}
        </label>
        <ThemeButton />
      </div>
    </header>
  )
}

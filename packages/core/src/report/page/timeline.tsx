import { useMemo, useState } from 'preact/hooks'
import type { Bar, Figures } from '../data.ts'
import { duration, percent } from './format.ts'
import { endOf, type Lane, lanesOf, nearest, pathOf, ticksOf } from './lanes.ts'
import { Card, LeftOut } from './parts.tsx'
import type { Matches } from './search.ts'

const MAX_ZOOM = 64

interface LaneProps {
  lane: Lane
  total: number
  figures: Figures
  found: Matches
  chosen: Bar | undefined
  choose(bar: Bar | undefined): void
}

const labelOf = (bar: Bar, { functions }: Figures) => functions.items[bar[4]]?.label ?? ''

function LaneView({ lane: { title, bars, bands }, total, figures, found, chosen, choose }: LaneProps) {
  const drawing = useMemo(() => {
    const matching = bars.filter((bar) => found.matches(`${labelOf(bar, figures)} ${figures.files[bar[5]] ?? ''}`))
    const ofKind = (isMiss: number) => matching.filter((bar) => bar[3] === isMiss)
    return (
      <>
        {bands.map(({ file, start, end }, i) => (
          <span
            class="band"
            title={figures.files[file]}
            style={{ left: percent(start, total), width: percent((bands[i + 1]?.start ?? total) - start, total) }}
          >
            <span class="extent" style={{ width: percent(end - start, (bands[i + 1]?.start ?? total) - start) }} />
            <span class="name">{figures.files[file]!.split('/').at(-1)}</span>
          </span>
        ))}
        <svg viewBox="0 0 1000 1" preserveAspectRatio="none" aria-hidden="true">
          {found.isSearching && <path class="dimmed" d={pathOf(bars, total)} />}
          <path class="miss" d={pathOf(ofKind(1), total)} />
          <path class="hit" d={pathOf(ofKind(0), total)} />
        </svg>
      </>
    )
  }, [bars, bands, total, figures, found])
  const onPointer = (event: PointerEvent) => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect()
    choose(nearest(bars, ((event.clientX - left) / width) * total, (3 / width) * total))
  }
  const onKeyDown = (event: KeyboardEvent) => {
    const at = bars.indexOf(chosen!)
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: bars.length - 1 }[event.key]
    if (to === undefined) return
    event.preventDefault()
    const bar = bars[Math.max(0, to)] ?? chosen!
    const lane = event.currentTarget as HTMLElement
    const view = lane.closest('.scroller')!
    view.scrollLeft = (bar[1] / total) * lane.offsetWidth - view.clientWidth / 2
    choose(bar)
  }
  return (
    <div
      class="lane"
      role="group"
      tabIndex={0}
      aria-label={`${title}. The arrow keys go through its calls.`}
      onPointerMove={onPointer}
      onPointerDown={onPointer}
      onKeyDown={onKeyDown}
    >
      {drawing}
      {chosen?.[0] === bars[0]![0] && (
        <span
          class="cursor"
          style={{ left: percent(chosen[1], total), width: percent(endOf(chosen) - chosen[1], total) }}
        />
      )}
    </div>
  )
}

function Detail({ bar, figures }: { bar: Bar; figures: Figures }) {
  const [, start, ms, isMiss, , file] = bar
  return (
    <>
      <span class={`badge ${isMiss ? 'miss' : 'hit'}`}>{isMiss ? 'miss' : 'hit'}</span>{' '}
      <code>{labelOf(bar, figures)}</code> {ms >= 0 && `took ${duration(ms)}, `}at {duration(start)}
      {file >= 0 && ` in ${figures.files[file]}`}
    </>
  )
}

export function Timeline({ figures, found }: { figures: Figures; found: Matches }) {
  const lanes = useMemo(() => lanesOf(figures.bars.items), [figures])
  const [zoom, setZoom] = useState(1)
  const [chosen, choose] = useState<Bar | undefined>(undefined)
  const total = Math.max(1, figures.durationMs)
  const tools = (
    <>
      <span class="legend hit">Hit</span>
      <span class="legend miss">Miss</span>
      <button
        type="button"
        aria-label="Zoom out"
        aria-disabled={zoom === 1}
        onClick={() => setZoom(Math.max(1, zoom / 2))}
      >
        −
      </button>
      <button
        type="button"
        aria-label="Zoom in"
        aria-disabled={zoom === MAX_ZOOM}
        onClick={() => setZoom(Math.min(MAX_ZOOM, zoom * 2))}
      >
        +
      </button>
    </>
  )
  return (
    <Card title="Where the time went" hint="Each cached call, under the name of its test file." tools={tools}>
      <div class="timeline">
        <div class="titles" aria-hidden="true">
          {lanes.map(({ title }) => (
            <span>{title}</span>
          ))}
        </div>
        <div class="scroller">
          <div style={{ width: `${100 * zoom}%` }}>
            <div class="axis" aria-hidden="true">
              {ticksOf(total, (innerWidth < 700 ? 4 : 10) * zoom).map((time) => (
                <span style={{ left: percent(time, total) }}>{time / 1000}s</span>
              ))}
            </div>
            {lanes.map((lane) => (
              <LaneView {...{ lane, total, figures, found, chosen, choose }} />
            ))}
          </div>
        </div>
      </div>
      <p class="detail muted" aria-live="polite">
        {chosen ? (
          <Detail bar={chosen} figures={figures} />
        ) : (
          'Point at a call, or go to a worker and use the arrow keys.'
        )}
      </p>
      <LeftOut of={figures.bars} which="longest" />
    </Card>
  )
}

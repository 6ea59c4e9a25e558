import { attempt } from '../base/attempt.ts'
import { decode } from './decode.ts'
import { classNameIn } from './format.ts'

/**
 * A payload as data to look at, away from the tests that registered its classes. An instance becomes an object with
 * its class under `$type`; a Response or a Blob has its content in reach.
 */
export function inspectPayload(payload: Buffer): unknown {
  return decode(
    payload,
    { types: [], host: globalThis },
    {
      object: (shell, typeName) => (typeName === null ? shell : Object.assign(shell, { $type: classNameIn(typeName) })),
      leaves: {
        custom: ([name, value]) => ({ $type: classNameIn(name), value }),
        constant: ([name, property]) => ({ $type: classNameIn(name), constant: property }),
        stream: (_, sections) => ({ $type: 'stream', chunks: sections.slice(1, -1).map(inspectPayload) }),
        headers: ([pairs]) => ({ $type: 'Headers', ...headersOf(pairs) }),
        blob: ([index, , options, name], sections) => ({
          $type: name === null ? 'Blob' : 'File',
          type: (options as Blob).type,
          ...(name === null ? {} : { name }),
          content: contentOf(sections[index as number]),
        }),
        response: ([index, init, origin], sections) => ({
          $type: 'Response',
          ...(origin as object),
          ...(init as object),
          headers: headersOf((init as ResponseInit).headers),
          body: contentOf(sections[index as number]),
        }),
      },
    },
  )
}

function headersOf(pairs: unknown): Record<string, string> {
  const headers = new Headers(pairs as [string, string][])
  return Object.fromEntries([...headers.keys()].map((name) => [name, headers.get(name)!]))
}

function contentOf(bytes: Buffer | undefined): unknown {
  if (!bytes) return null
  const text = attempt(() => new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes))
  return text === undefined ? bytes : (attempt(() => JSON.parse(text)) ?? text)
}

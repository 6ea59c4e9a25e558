// Which file a script came from. Only the debugger knows, and turning it on takes tens of milliseconds.
import { fileURLToPath } from 'node:url'
import { attempt } from '../../base/attempt.ts'
import { post, session } from '../../base/inspector.ts'

let urls: Map<string, string> | undefined
/** By file. Only coverage asks, so the scripts wait in `unsorted` until it does. */
const latest = new Map<string, string>()
const unsorted: [url: string, id: string][] = []

export const hasDebugger = () => urls !== undefined

export function scriptUrls(): Map<string, string> {
  if (urls) return urls
  const found = new Map<string, string>()
  session().on('Debugger.scriptParsed', ({ params }) => {
    const { scriptId, url } = params
    if (!url) return
    found.set(scriptId, url)
    if (url.startsWith('file:')) unsorted.push([url, scriptId])
  })
  // It is never turned off again: that would make V8 drop the block counters of a coverage run.
  post('Debugger.enable', { maxScriptsCacheSize: 0 })
  post('Debugger.setSkipAllPauses', { skip: true })
  urls = found
  return found
}

/** A file's path, `node:…` for Node's own code, or '' for evaluated code. */
export const scriptFile = (scriptId: string) => fileOfUrl(scriptUrls().get(scriptId) ?? '')

export const fileOfUrl = (url: string) => (url.startsWith('file:') ? (attempt(() => fileURLToPath(url)) ?? url) : url)

/** The id of the script that was last made of a file. */
export function latestScript(file: string): string | undefined {
  scriptUrls()
  for (const [url, id] of unsorted.splice(0)) {
    if (Number(id) > Number(latest.get(fileOfUrl(url)) ?? 0)) latest.set(fileOfUrl(url), id)
  }
  return latest.get(file)
}

/** The code as it runs, after transforms; undefined once the script has been collected. */
export function scriptSource(scriptId: string): string | undefined {
  scriptUrls()
  return attempt(() => post<{ scriptSource: string }>('Debugger.getScriptSource', { scriptId }).scriptSource)
}

// Which file a script came from. Only the debugger knows, and turning it on takes tens of milliseconds.
import { fileURLToPath } from 'node:url'
import { attempt } from '../../base/attempt.ts'
import { post, session } from './inspector.ts'

let urls: Map<string, string> | undefined

export const hasDebugger = () => urls !== undefined

export function scriptUrls(): Map<string, string> {
  if (urls) return urls
  const found = new Map<string, string>()
  session().on('Debugger.scriptParsed', ({ params }) => {
    if (params.url) found.set(params.scriptId, params.url)
  })
  // It is never turned off again: that would make V8 drop the block counters of a coverage run.
  post('Debugger.enable', { maxScriptsCacheSize: 0 })
  post('Debugger.setSkipAllPauses', { skip: true })
  urls = found
  return found
}

/** A file's path, `node:…` for Node's own code, or '' for evaluated code. */
export function scriptFile(scriptId: string): string {
  const url = scriptUrls().get(scriptId) ?? ''
  return url.startsWith('file:') ? (attempt(() => fileURLToPath(url)) ?? url) : url
}

/** The code as it runs, after transforms; undefined once the script has been collected. */
export function scriptSource(scriptId: string): string | undefined {
  scriptUrls()
  return attempt(() => post<{ scriptSource: string }>('Debugger.getScriptSource', { scriptId }).scriptSource)
}

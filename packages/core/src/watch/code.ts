// What the text of a call's code shows that it may use. These would have to be patched to be seen at work, and a
// patched Date is not the same to a program.
import { type AnyFunction, textOf } from '../base/reflect.ts'
import type { SettingKind } from '../codec/entry.ts'
import type { Walk } from '../key/walk/walk.ts'

const LOCAL_TIME =
  /\.[gs]et(FullYear|Month|Date|Day|Hours|Minutes|TimezoneOffset)\b|\.to(Date|Time|Locale(Date|Time)?)String\b|\bDateTimeFormat\b|\bnew Date\((?:[^(),]|\([^()]*\))+,|(?<!new |[\w$.])Date\(\)|\bTemporal\.Now\b/
const PARSES_TIME = /\bnew Date\([^)\d]|\bDate\.parse\b/
/** A time with no zone, or a date in any form but the ISO one, which is taken for UTC. */
const ZONELESS =
  /\d:\d\d(?::\d\d(?:\.\d+)?)?(?![\d:.]|\s?(?:Z|[+-]\d|GMT|UTC))|\d\/\d+\/\d|[a-z]{3} \d\d?,? \d{4}|\d [a-z]{3,9} \d{4}/i
const DEFAULT_LOCALE =
  /\.(toLocale\w+|localeCompare)\b(?!\(\s*["'`][a-z]{2}\b[\w-]*["'`][,)])|\bIntl\.\w+\b(?!\(\s*["'`])/
const CLOCK = /\bDate\.now\b|\bnew Date\b(?!\([^)])|(?<![\w$.])Date\(\)|\bTemporal\.Now\b/
const GOES_THROUGH =
  /\.\.\.|\bfor\b[^;]*?\b(in|of)\b|\.(forEach|keys|values|entries)\b|\byield\s*\*|\]\s*(=|\)\s*(=>|\{))|Symbol\.iterator/
/** Built-ins that never look into an object. */
const BLIND =
  /^(Math\.\w+|Number(\.\w+)?|String|Boolean|BigInt|Symbol|\w*Error|Date(\.\w+)?|Promise(\.(resolve|reject))?|Array\.isArray|parse(Int|Float)|isNaN|(en|de)codeURI\w*|native \w+|String\.prototype\.\w+|Map\.prototype\.(get|has))$/

const hasZonelessTime = (text: string) => ZONELESS.test(text)

export interface Seen {
  /** The strings among the call's inputs. */
  texts: () => Iterable<string>
  hasReadFiles: boolean
}

/** Of a call with a `name`, only the function's own text is known. */
export function codeOf(fn: AnyFunction, walk: Walk, isNamed: boolean): string {
  const [functions = []] = walk.objects()
  const own = [...functions].filter(([each]) => walk.isProjectFunction(each)).map(([each]) => textOf(each))
  return [...own, isNamed ? textOf(fn) : ''].join('\n')
}

/** Each checkout gives its files other times, so those count only for code that asks for them. */
export const readsFileTimes = (code: string) => /\b(mtime|ctime|birthtime)(Ms|Ns)?\b/.test(code)

export function usesOf(code: string, walk: Walk, isNamed: boolean, seen: Seen): SettingKind[] {
  const parsesLocalTime = () =>
    PARSES_TIME.test(code) && (seen.hasReadFiles || [code, ...seen.texts()].some(hasZonelessTime))
  const reachesOthers = walk.inputs.some(
    ({ kind, text }) => kind === 'library' || (kind === 'code' && !/^[\da-f]{64}$/.test(text) && !BLIND.test(text)),
  )
  const uses = {
    'time zone': LOCAL_TIME.test(code) || parsesLocalTime(),
    locale: DEFAULT_LOCALE.test(code),
    clock: CLOCK.test(code),
    order: isNamed || reachesOthers || GOES_THROUGH.test(code),
  }
  return Object.entries(uses).flatMap(([kind, isUsed]) => (isUsed ? (kind as SettingKind) : []))
}

// Which of the project's functions a stack is the work of.
import path from 'node:path'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import { callSites, fileOfScript, isProjectFile, OWN_FOLDER, rulesAt } from '../../watch/hooks/stack.ts'

/** A function, by where it begins in its compiled code. Lines and columns count from 0. */
export interface Compiled {
  name: string
  file: string
  line: number
  column: number
}

/** What is known of a stack so far, from its outside in. */
export interface Trail {
  /** The first of the project's functions that has a name. A test's or hook's own has none. */
  named?: Compiled | undefined
  /** The first of the project's functions of all. */
  outermost?: Compiled | undefined
  /** It is inside `cached`, or waits for a child process. */
  isLeftOut?: boolean
}

/** What compilers put around an async function. */
const HELPER = /^(_*(awaiter|generator|async_?to_?generator|callee\d*\$?|next|vi\w*__)|asyncGeneratorStep|eval)$/i
const LOADER = /^node:internal\/modules\//
const CHILD = /^node:(internal\/)?child_process$/

type Kind = 'project' | 'runner' | 'left out' | 'other'
const kinds = new BoundedMap<string, Kind>(20_000)

function kindOf(file: string): Kind {
  if (path.dirname(file) === OWN_FOLDER) return file === __filename ? 'other' : 'left out'
  if (LOADER.test(file) || rulesAt({ file })?.role === 'runner') return 'runner'
  return path.isAbsolute(file) && isProjectFile(file) ? 'project' : 'other'
}

/** What the runner does inside a function, as in loading a module, is not that function's work. */
export function follow(trail: Trail, frame: Compiled): Trail {
  const kind = getOrMake(kinds, frame.file, () => kindOf(frame.file))
  if (kind === 'left out' || trail.isLeftOut) return { isLeftOut: true }
  if (kind === 'runner') return {}
  if (kind === 'other' || trail.named) return trail
  // V8 names a function after the property that it was first assigned to.
  const name = frame.name.replace(/^.*\./, '')
  const hasName = /^[\p{ID_Continue}$]+$/u.test(name) && !HELPER.test(name)
  return { outermost: trail.outermost ?? frame, named: hasName ? { ...frame, name } : undefined }
}

export const isWaitingForChild = ({ file }: Compiled) => CHILD.test(file)

/** Of the code that is running. Where that has no name, it is placed by the line that it has reached. */
export function currentTrail(): Trail {
  return callSites(200).reduceRight<Trail>((trail, site) => {
    const name = site.getFunctionName() ?? ''
    const [line, column] = name
      ? [site.getEnclosingLineNumber(), site.getEnclosingColumnNumber()]
      : [site.getLineNumber(), site.getColumnNumber()]
    const file = fileOfScript(site.getFileName() ?? '')
    return follow(trail, { name, file, line: (line ?? 1) - 1, column: (column ?? 1) - 1 })
  }, {})
}

export const idOf = (fn: Compiled | undefined) => (fn ? `${fn.name} ${fn.file}:${fn.line}` : '')

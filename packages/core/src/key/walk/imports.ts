// What a function imports inside its body is not loaded yet, so it counts by its files.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { attempt } from '../../base/attempt.ts'
import { sha256 } from '../../base/digest.ts'
import { findUp, portablePath, readBytes } from '../../base/disk.ts'
import { capturedIn } from '../../base/inspector.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import { fs } from '../../base/system.ts'
import type { ModuleMock } from '../context.ts'
import { originOfFile, packageNameIn } from '../runtime/origin.ts'
import { scriptFile } from '../runtime/scripts.ts'
import { addVersion } from './library-functions.ts'
import { COMMENT, moduleMocks } from './module-mocks.ts'
import type { Visit, Walk } from './walk.ts'

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json']
// These files have not been through the runner's transform and may be TypeScript, which acorn cannot parse.
const IMPORT = new RegExp(
  `(?:${[
    /(?:^|;)\s*(?:import|export)\b(?:\s*|[\w$\s*,]+\bfrom\s*)/,
    /\}\s*from\s*/,
    /\bfrom\s*(?=['"]\.)/,
    /\b(?:import|require)\s*\(\s*/,
  ]
    .map((start) => start.source)
    .join('|')})['"\`]([^'"\`\\n]+)['"\`]`,
  'gm',
)
const NAMED_IMPORT = /\b(?:import|export)\s*(?:([\w$]+)\s*,?\s*)?(?:\{([\w$\s,]*)\}\s*)?from\s*['"]$/
const NAMED_REQUIRE = /\b(?:const|let|var)\s*()\{([\w$\s,]*)\}\s*=\s*require\(\s*['"]$/
const TYPE_IMPORT = /\b(?:import|export)\s+type\s*(?:\{[^}]*\}|[\w$*\s]+?)\s*from\s*['"][^'"]+['"]/g
const ENV_READ =
  /\b(?:process|import\.meta)\.env(?:\??\.(\w+)|\[['"](\w+)['"]\])|\{([^{}]*)\}\s*=\s*(?:process|import\.meta)\.env\b/g
const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w./-]*$/

type Resolver = (specifier: string) => string

const isFile = (file: string) => attempt(() => fs.statSync(file).isFile()) ?? false

function withExtension(base: string): string | undefined {
  const asTypeScript = base.replace(/\.([cm]?)js(x?)$/, '.$1ts$2')
  const completions = [base, path.join(base, 'index')].flatMap((stem) =>
    EXTENSIONS.map((extension) => stem + extension),
  )
  return [base, asTypeScript, ...completions].find(isFile)
}

function resolve(specifier: string, importer: string, root: string, runners: Resolver | undefined): string | undefined {
  const name = specifier.startsWith('file:')
    ? fileURLToPath(specifier)
    : specifier.replace(/\?.*$/, '').replace(/^\/@fs/, '')
  if (name.startsWith('.')) return withExtension(path.resolve(path.dirname(importer), name))
  // Vite spells a project's file from the root.
  if (path.isAbsolute(name)) return withExtension(path.join(root, name)) ?? withExtension(name)
  const manifest = path.join('node_modules', packageNameIn(name), 'package.json')
  const installedIn = findUp(path.dirname(importer), manifest)
  if (installedIn && originOfFile(path.join(installedIn, manifest), root).kind === 'library') {
    return path.join(installedIn, manifest)
  }
  const guesses = [name, name.replace(/^[@~#]\//, 'src/'), name.replace(/^[@~#]\//, '')]
  return (
    attempt(() => runners?.(name)) ??
    attempt(() => process.getBuiltinModule('module').createRequire(importer).resolve(name)) ??
    guesses.map((guess) => withExtension(path.join(root, guess))).find(Boolean)
  )
}

const codeOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes).replace(COMMENT, '').replace(TYPE_IMPORT, '')

const specifiersIn = (code: string) =>
  [...code.matchAll(IMPORT)].map(([, name]) => name!).filter((name) => !name.includes('${'))

export const findImport = (name: string, importer: string, root: string): string | undefined =>
  isBuiltin(name) || name.includes('${') ? undefined : attempt(() => resolve(name, importer, root, undefined))

/** The files that a module imports by a literal name, as far as those can be found. */
export function importsOf(file: string, root: string): string[] {
  const names = specifiersIn(codeOf(attempt(() => readBytes(file)) ?? new Uint8Array()))
  return names.flatMap((name) => findImport(name, file, root) ?? [])
}

/** The exports that a file takes from a module; '' for all. */
export function namesImported(specifier: string, importer: string): string[] {
  const parts = codeOf(readBytes(importer) ?? new Uint8Array()).split(specifier)
  return parts.slice(0, -1).flatMap((part, i) => {
    const before = part.slice(-2000)
    const isLast = /^['"]\s*\)?[ \t]*(;|\r?\n(?!\s*[.([])|$)/.test(parts[i + 1]!)
    const [isListed, first, listed = ''] =
      NAMED_IMPORT.exec(before) ?? (isLast ? NAMED_REQUIRE.exec(before) : null) ?? []
    return isListed ? [...(first ? ['default'] : []), ...(listed.match(/[\w$]+/g) ?? [])] : ''
  })
}

export function addImports(visit: Visit, fn: AnyFunction, walk: Walk): void {
  const { imports, taken, blind } = walk.factsOf(fn)
  walk.bookkeeping.importsInside ||= imports.length > 0 || blind.includes('import()')
  if (imports.length === 0 && !blind.includes('location')) return
  const { root } = walk.context
  const ownFile = scriptFile(walk.reader.info(fn).scriptId)
  const importer = path.isAbsolute(ownFile) ? ownFile : path.join(root, 'index.js')
  if (blind.includes('location')) walk.addValue('captured', importer, { steps: ['import', 'meta'], from: visit })
  const scopes = walk.reader.scopes(fn)
  const runners = (capturedIn(scopes, 'require') as NodeJS.Require | undefined)?.resolve
  // Node's own `import()` may have a loader with aliases, which nothing here can ask.
  const isResolved = walk.isWatched && Boolean(runners ?? walk.context.testFile())

  const reached = new Set<string>()
  const pending = imports.map((specifier) => ({ specifier, importer }))
  for (const [i, { specifier, importer }] of pending.entries()) {
    if (isBuiltin(specifier) || walk.isIgnored([specifier])) continue
    const file = resolve(specifier, importer, root, runners)
    // The runner has resolved the function's own imports, so one of those that is still a bare name is not installed.
    const isAbsent = isResolved && imports.includes(specifier) && PACKAGE_NAME.test(specifier)
    if (!file && !specifier.startsWith('.') && !isAbsent && !walk.isIgnored(['import()'])) {
      const what = `an import of ${JSON.stringify(specifier)}, which testmemo cannot find`
      throw walk.unreadable({ steps: ['import()'], from: visit }, what, 'Import it at the top of the file.')
    }
    if (!file) continue
    const origin = originOfFile(file, root)
    const names = i < imports.length ? taken.flatMap(([from, name]) => (from === specifier ? name : [])) : undefined
    if (origin.kind !== 'library') {
      walk.bookkeeping.links.push({ importer: names ? '' : importer, specifier, file, names })
    }
    if (reached.size === reached.add(file).size) continue
    if (origin.kind === 'library') addVersion(origin, walk)
    else for (const name of addFile(file, walk)) pending.push({ specifier: name, importer: file })
  }
  const specifiers = pending.map((each) => each.specifier)
  addModuleMocks(reached, specifiers, runners, walk)
}

/** Adds a file of the project, and the variables that it reads. Gives what it imports in turn. */
function addFile(file: string, walk: Walk): string[] {
  walk.bookkeeping.imported.add(file)
  const bytes = readBytes(file) ?? Buffer.alloc(0)
  walk.add('code', portablePath(file, walk.context.root), sha256(bytes.toString('latin1').replaceAll('\r\n', '\n')))
  if (!/\.[cm]?[jt]sx?$/.test(file)) return []
  const code = codeOf(bytes)
  for (const [, property, quoted, pattern] of code.matchAll(ENV_READ)) {
    for (const name of pattern?.match(/\w+/g) ?? [(property ?? quoted)!]) {
      walk.addValue('env', walk.globals.process.env[name], { steps: ['env', name] })
    }
  }
  return specifiersIn(code)
}

/** A mock of a module that is not loaded yet cannot be read. The call then neither hits nor stores. */
function addModuleMocks(files: Set<string>, specifiers: string[], runners: Resolver | undefined, walk: Walk): void {
  const { context } = walk
  const bare = (name: string) => name.replace(/^node:/, '')
  const fileOf = (name: string, importer = context.testFile() ?? context.root) =>
    resolve(name, importer, context.root, runners) ?? ''
  const isReached = ({ name, file, importer }: ModuleMock) => {
    if (!name.startsWith('.') && specifiers.map(bare).includes(bare(name))) return true
    return !isBuiltin(name) && [name, file].some((each) => each && files.has(fileOf(each, importer)))
  }
  // Until the runner has resolved an alias, it may be any module's.
  const mayBeAny = ({ name, importer }: ModuleMock) =>
    name === '' || (importer !== undefined && !isBuiltin(name) && !fileOf(name, importer))
  const written = moduleMocks(context).flatMap(([name, importer]) => (name ? { name, importer } : []))
  const asked = context.runner?.compiler.mocks().filter(({ isUnasked }) => !isUnasked) ?? []
  const mock = [...written, ...asked].find(isReached) ?? (files.size > 0 ? asked.find(mayBeAny) : undefined)
  if (!mock) return
  const name = path.isAbsolute(mock.name) ? portablePath(mock.name, context.root) : mock.name || 'a module'
  walk.unstorable = `${name} is mocked and imported inside the function, so its mock cannot be read`
}

// The environment variables that libraries read. Those that the project's code names are in the key already.
import { types } from 'node:util'
import { getOrMake } from '../base/maps.ts'
import { type Globals, hooked, unhooked } from '../base/reflect.ts'
import { isOwnAccess } from '../base/system.ts'
import { INCIDENTAL } from '../key/runtime/globals.ts'
import { type Listener, listeners, running } from './current.ts'
import { isLoading, isProjects, isRunnersWork, stackFrames } from './frames.ts'
import { noticeCalls } from './wrap.ts'

/** Variables that describe the machine: its terminal, paths, proxies, CI service and debugging. */
const OF_THE_MACHINE = new RegExp(
  `^(${[
    'TERM\\w*|COLORTERM|COLUMNS|LINES|NO_COLOR|CLICOLOR\\w*|WT_SESSION|ConEmu\\w*|SHELL|COMSPEC|SSH_\\w+|DISPLAY',
    'PATH|PATHEXT|HOME\\w*|PWD|INIT_CWD|TMP|TEMP|TMPDIR|USERPROFILE|(LOCAL)?APPDATA|SYSTEM(ROOT|DRIVE)|WINDIR|XDG_\\w+|HOSTNAME|OSTYPE',
    '(HTTPS?|ALL|NO)_PROXY|SSL_CERT_\\w+|NODE_(?!ENV$)\\w+|UV_\\w+|NVM_\\w+|PNPM_\\w+|COREPACK_\\w+|WATCH_REPORT_DEPENDENCIES',
    'CI|CI_\\w+|CONTINUOUS_INTEGRATION|GITHUB_(?!TOKEN$|API_URL$)\\w+|RUNNER_\\w+|GITLAB_CI|BUILDKITE\\w*|CIRCLE\\w*|TRAVIS\\w*|JENKINS_\\w+|TEAMCITY_VERSION|TF_BUILD',
    'DEBUG\\w*|\\w+_DEBUG|TZ|LANG|LC_\\w+',
  ].join('|')})$`,
  'i',
)

export const isCounted = (name: string) => !INCIDENTAL.test(name) && !OF_THE_MACHINE.test(name)

const proxies = new WeakMap<object, object>()
const watchers = new WeakMap<Globals, number>()
/** The variables that a copy of the whole environment has yet to read, where that copy says nothing of their use. */
let beingCopied = new Set<PropertyKey>()

function concerned(all: Listener[]): Listener[] {
  const [reader] = all.some(({ isNamed }) => isNamed) ? stackFrames(8) : []
  return reader && isProjects(reader) ? all.filter(({ isNamed }) => !isNamed) : all
}

function note(name: PropertyKey): void {
  if (typeof name !== 'string' || beingCopied.delete(name) || isOwnAccess() || !isCounted(name)) return
  for (const listener of concerned(listeners())) listener.used('env', name)
}

function watching(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const proxy = new Proxy(env, {
    get(_, name) {
      if (!(name in Object.prototype)) note(name)
      return Reflect.get(env, name)
    },
    has(_, name) {
      note(name)
      return name in env
    },
    // The real object takes no receiver but itself.
    set: (_, name, value) => Reflect.set(env, name, value),
    ownKeys() {
      const [names, all] = [Reflect.ownKeys(env), isOwnAccess() ? [] : listeners()]
      const frames = all.length > 0 ? stackFrames() : []
      // Node copies it for each child, and many libraries look through it for their own debugging as they load.
      const at = frames.findIndex(isProjects)
      const own = at < 0 ? frames : frames.slice(0, at)
      const isCopy = frames[0]?.file.startsWith('node:') || isLoading(own) || isRunnersWork(frames)
      beingCopied = new Set(isCopy ? names : [])
      if (isCopy) Promise.resolve().then(() => beingCopied.clear())
      else for (const listener of concerned(all)) listener.used('variables')
      return names
    },
  })
  hooked.set(proxy, env)
  return proxy
}

/** A proxy cannot be cloned, so a message that holds this one, near its top, is given the object behind it. */
function withoutProxy(value: unknown, depth = 4): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (types.isProxy(value)) return unhooked(value)
  const isPlain = Array.isArray(value)
    ? value.length < 100
    : !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
  let copy: object | undefined
  for (const key of depth > 0 && isPlain ? Object.keys(value) : []) {
    const field = Object.getOwnPropertyDescriptor(value, key)!.value
    const real = withoutProxy(field, depth - 1)
    if (!Object.is(real, field)) Reflect.set((copy ??= Array.isArray(value) ? [...value] : { ...value }), key, real)
  }
  return copy ?? value
}

export function beforeCloning(_: unknown, args: unknown[]): void {
  if (running.size > 0 && args.length > 0) args[0] = withoutProxy(args[0])
}

/** `process.env` is a proxy for as long as any call is watched. Returns the function that ends this one's share. */
export function watchEnvironment(globals: Globals): () => void {
  const { process } = globals
  if (!process?.env) return () => {}
  // Node defines it at its first use.
  if (Reflect.get(globals, 'structuredClone')) noticeCalls(globals, 'structuredClone', beforeCloning)
  const count = (by: number) => watchers.set(globals, (watchers.get(globals) ?? 0) + by).get(globals)!
  const { env } = process
  if (!hooked.has(env)) process.env = getOrMake(proxies, env, () => watching(env)) as NodeJS.ProcessEnv
  count(1)
  return () => {
    if (count(-1) === 0 && hooked.has(process.env)) process.env = hooked.get(process.env) as NodeJS.ProcessEnv
  }
}

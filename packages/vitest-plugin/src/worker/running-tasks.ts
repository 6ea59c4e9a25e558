// Among concurrent tests, Vitest's current one is only the last to have begun. But it sets that from within each test's
// own chain of promises, so a store that is entered at that moment stays with the test.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Globals } from '@testmemo/core/base/reflect.ts'
import { testsIn, type VitestTask, vitestWorker } from '@testmemo/core/libraries/vitest.ts'

const storage = new AsyncLocalStorage<VitestTask>()
const followed = new WeakSet<object>()

function follow(worker: { current?: VitestTask | undefined }): void {
  if (followed.has(worker)) return
  followed.add(worker)
  let { current } = worker
  // While the store is on, every promise pays for it.
  let isOn = false
  Object.defineProperty(worker, 'current', {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(task: VitestTask | undefined) {
      current = task
      if (task && (isOn ||= task.concurrent === true)) storage.enterWith(task)
      else if (isOn) storage.disable()
      isOn &&= task !== undefined
    },
  })
}

const isRunning = ({ type, result }: VitestTask) =>
  type === 'test' && result?.startTime !== undefined && result.duration === undefined

export function followTasks(globals: Globals): () => VitestTask[] {
  follow(vitestWorker(globals)!)
  return () => {
    // Without isolation each file has a state of its own, and does not import testmemo anew.
    const worker = vitestWorker(globals)
    if (!worker) return []
    follow(worker)
    const [stored, { current }] = [storage.getStore(), worker]
    if (stored && isRunning(stored)) return [stored]
    if (!current || (stored && stored.type !== 'test')) return []
    if (!stored && current.type === 'test' && !current.concurrent) return [current]
    return testsIn(current.file ?? current).filter(isRunning)
  }
}

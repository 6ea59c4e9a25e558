// One path serves `cached` and `cached.sync`: it is a generator that yields only the promises it meets.
// With the disk store it meets none before the function starts, so the function starts in the caller's tick.

export type Awaitable<T> = T | PromiseLike<T>
export type Steps<T> = Generator<PromiseLike<unknown>, T, unknown>

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** `await` for steps. */
export function* settle<T>(value: Awaitable<T>): Steps<T> {
  return (isThenable(value) ? yield value : value) as T
}

/** Runs steps to their end, returning a promise only if they met one. */
export function runSteps<T>(steps: Steps<T>): Awaitable<T> {
  const first = steps.next()
  return first.done ? first.value : finish(steps, first)
}

async function finish<T>(steps: Steps<T>, next: IteratorResult<PromiseLike<unknown>, T>): Promise<T> {
  while (!next.done) {
    next = await Promise.resolve(next.value).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    )
  }
  return next.value
}

/** Node 20 lacks `Promise.withResolvers`. */
export function withResolvers<T>(): { promise: Promise<T>; resolve(value: T): void } {
  let resolve!: (value: T) => void
  const promise = new Promise<T>((given) => (resolve = given))
  return { promise, resolve }
}

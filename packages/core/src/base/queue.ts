/** Runs work one piece at a time, in the order given. A failure is its own caller's, and stops nothing. */
export class Queue {
  /** Resolves once the work that has been added so far has ended. */
  idle: Promise<unknown> = Promise.resolve()

  add<T>(work: () => Promise<T>): Promise<T> {
    const done = this.idle.then(work)
    this.idle = done.catch(() => {})
    return done
  }
}

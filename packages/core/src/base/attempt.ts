/** For work whose failure changes nothing that matters, such as tidying up. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

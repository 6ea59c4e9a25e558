let depth = 0

/** Whether testmemo itself is at work, which no watcher should see. */
export const isOwnAccess = () => depth > 0

export function asOwnAccess<T>(action: () => T): T {
  depth++
  try {
    return action()
  } finally {
    depth--
  }
}

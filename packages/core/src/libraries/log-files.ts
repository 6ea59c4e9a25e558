// What loggers write through. They hold buffers and descriptors, keep notes on the disk, and may start a thread.
import type { LibraryRules } from './library.ts'

export const logFiles: LibraryRules = {
  packages: /^(sonic-boom|thread-stream|file-stream-rotator|streamroller|rotating-file-stream)$/,
  isOutput: true,
}

// Its parser keeps the last input, and sets all of this anew for the next. Its grammar counts as `parse.config`.
import type { LibraryRules } from './library.ts'

export const cssTree: LibraryRules = {
  packages: /^css-tree$/,
  scratchVariables: /^(source|filename|needPositions|onParseError(Throw)?|parser|locationMap)$/,
}

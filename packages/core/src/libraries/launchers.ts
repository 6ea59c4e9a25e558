// Package managers and other packages that start programs. They copy the environment for the child, which is watched.
import type { LibraryRules } from './library.ts'

export const launchers: LibraryRules = {
  packages:
    /^(npm|@npmcli\/.*|pnpm|yarn|@yarnpkg\/.*|corepack|execa|npm-run-path|cross-(spawn|env)|tinyexec|nano-spawn|npm-run-all2?|concurrently|tsx)$/,
  startsPrograms: true,
  copiesEnvironment: true,
}

/** Matches the script that Node is given to run one. */
export const PACKAGE_MANAGER =
  /[/\\](bin|dist|releases|node_modules.\.bin)[/\\](p?np[mx]|yarn)(-cli|-[\d.]+)?(\.[cm]?js)?$/

// Everything but the public shell. It is loaded once in a process, by Node itself and outside any test's sandbox,
// so module mocks never reach it and the ESM and CommonJS builds share it.
export { browserModeError, TestmemoError } from './base/errors.ts'
export { capturedIn, internalsOf } from './base/inspector.ts'
export { fixtures } from './call/bridges/fixtures.ts'
export { noteLoading } from './call/explain/costs.ts'
export { assertFunction, callCached, clearFunction, invalidateEntry, keyFor } from './call/operations.ts'
export { mergeOptions, parseOptions } from './call/options.ts'
export { ownFunctions } from './key/context.ts'
export { PROJECT_VARIABLE } from './run/handover.ts'
export { Host, parseRunnerSettings } from './run/main/host.ts'
export { openStore } from './run/open-store.ts'
export { rootAbove } from './run/settings.ts'
export { realmOf } from './run/worker/realm.ts'

// What testmemo does in the middle of a function, and would not do with the cache off, is no part of its duration.
import type { Timesheet } from './timesheet.ts'

let sheetOfFunction: () => Timesheet | undefined = () => undefined

export function setSheetOfFunction(find: typeof sheetOfFunction): void {
  sheetOfFunction = find
}

export function asOwnWork<T>(action: () => T): T {
  const mark = sheetOfFunction()?.mark()
  try {
    return action()
  } finally {
    mark?.sheet.addOwnWork(mark)
  }
}

/** The same, for work that the function is kept waiting for. */
export async function awaitOwnWork<T>(action: () => Promise<T>): Promise<T> {
  const mark = sheetOfFunction()?.mark()
  try {
    return await action()
  } finally {
    mark?.sheet.addOwnWork(mark)
  }
}

import { types } from 'node:util'
import { settlementOf } from '../../base/inspector.ts'
import { isObject, ownValue } from '../../base/reflect.ts'
import { isOwnTable, type Slot } from '../runtime/lazy.ts'
import type { Walk } from './walk.ts'

/** Has a helper's memo table count as if it were empty, unless something other than the helper could have filled it. */
export function noteTable(table: unknown, slot: Omit<Slot, 'value'>, walk: Walk): void {
  if (!isObject(table) || types.isProxy(table) || (!types.isMap(table) && walk.infoOf(table))) return
  const values = types.isMap(table)
    ? [...Map.prototype.values.call(table)]
    : Object.keys(table).map((key) => ownValue(table, key))
  // An instance of the project's class is there to be changed by whoever asked for it: the table is a registry.
  const isRegistered = (value: unknown): boolean =>
    types.isPromise(value)
      ? isRegistered(settlementOf(value).value)
      : isObject(value) && Boolean(walk.infoOf(value)?.projectClasses.length)
  walk.bookkeeping.noteSlot({ ...slot, value: undefined })
  if (values.length === 0 || values.some(isRegistered) || !isOwnTable(slot)) return
  walk.bookkeeping.tables.add(table)
  walk.bookkeeping.noteSlot({ ...slot, value: table })
}

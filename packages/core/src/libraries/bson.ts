import type { LibraryRules } from './library.ts'

export const bson: LibraryRules = {
  packages: /^bson$/,
  // ObjectId keeps the counter and the random bytes from which it makes new ids.
  workingStatics: /^(index|PROCESS_UNIQUE)$/,
  values: /^(ObjectId|Binary|UUID|Code|DBRef|Decimal128|Double|Int32|Long|Timestamp|M(ax|in)Key|BSON(RegExp|Symbol))$/,
  // Before version 6, its bytes are under a symbol.
  codecFor: (Class) =>
    Class.name === 'ObjectId' ? { encode: String, decode: (hex) => Reflect.construct(Class, [hex]) } : undefined,
}

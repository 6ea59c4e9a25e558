import type { LibraryRules } from './library.ts'

export const sequelize: LibraryRules = { packages: /^(sequelize|@sequelize\/core)$/, entities: /^_?Model$/ }

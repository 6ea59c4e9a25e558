import type { LibraryRules } from './library.ts'

const isOfRequest = (field: string) => field === 'config' || field === 'request'

export const axios: LibraryRules = {
  packages: /^axios$/,
  values: /^(AxiosHeaders|AxiosError|CanceledError)(\$\d)?$/,
  ofRequest: (object) =>
    Object.hasOwn(object, 'config') &&
    'transformRequest' in Object(object.config) &&
    ('status' in object || 'isAxiosError' in object)
      ? isOfRequest
      : undefined,
}

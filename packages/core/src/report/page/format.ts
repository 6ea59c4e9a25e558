export { formatDuration as duration, formatSize as size } from '../../base/units.ts'

export const number = (n: number) => n.toLocaleString('en')

export const count = (n: number, one: string, many = `${one}s`) => `${number(n)} ${n === 1 ? one : many}`

export const moment = (at: number) => new Date(at).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })

export const percent = (part: number, whole: number) => `${whole > 0 ? (100 * part) / whole : 0}%`

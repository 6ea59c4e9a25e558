/** `orders.test.ts:12` without its line, which any edit above it changes. */
export const fileOfSite = (site: string) => site.replace(/:\d+$/, '')

/** Plug'n'Play's runtime is among the project's files, but it is a layer over Node's own file system and loader. */
export const isYarnRuntime = (file: string) => file.endsWith('.pnp.cjs') || file.endsWith('.pnp.loader.mjs')

export const isNode = (): boolean => !process.versions.bun && !process.versions.deno

export const isNodeRuntime = (): boolean => !process.versions.bun && !process.versions.deno

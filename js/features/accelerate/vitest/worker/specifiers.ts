// The two kinds of specifier whose resolution we cache: simple relative paths and package names.

/** `./a/b` or `../../a.js`, with nothing in it that a path or a URL would treat specially. */
const PLAIN_RELATIVE = /^(?:\.\/|(?:\.\.\/)+)(?:[\w@$-][\w@$.-]*\/)*[\w@$-][\w@$.-]*$/

/** Joins a path or a URL and a simple relative specifier. `undefined` for any other specifier. */
export function joinPlain(folder: string, request: string, separator: string): string | undefined {
  if (!PLAIN_RELATIVE.test(request)) return undefined
  let start = request.startsWith('./') ? 2 : 0
  for (; request.startsWith('../', start); start += 3) {
    folder = folder.slice(0, folder.lastIndexOf(separator))
  }
  const rest = request.slice(start)
  return folder + separator + (separator === '/' ? rest : rest.replaceAll('/', separator))
}

export const isPackageName = (request: string): boolean => /^[\w@][^:\\]*$/.test(request)

// Tells a library's call of `getComputedStyle` from a test's or an app's.

/** A spy only forwards a call, so its stack frames are skipped, as are those with no file. */
const SPY_LIBRARY = /node_modules[\\/](jest-mock|@vitest[\\/]spy|tinyspy|sinon)[\\/]/
const IN_LIBRARY = /[\\/]node_modules[\\/]/
const MAX_FRAMES = 6

function filesCalling(callee: (...args: never[]) => unknown): string[] {
  const {prepareStackTrace, stackTraceLimit} = Error
  const trace: {stack?: unknown} = {}
  try {
    // A runner's own formatter would read source maps.
    Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName() ?? '')
    Error.stackTraceLimit = MAX_FRAMES
    Error.captureStackTrace(trace, callee)
    return Array.isArray(trace.stack) ? (trace.stack as string[]) : []
  } catch {
    return []
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace)
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  }
}

/** `isWrapped` says that the test has put a function of its own around `callee`. */
export function isCalledByLibrary(
  callee: (...args: never[]) => unknown,
  isWrapped: boolean,
): boolean {
  const files = filesCalling(callee).filter((file) => file && !SPY_LIBRARY.test(file))
  const [first = '', second = ''] = files
  return IN_LIBRARY.test(first) || (isWrapped && IN_LIBRARY.test(second))
}

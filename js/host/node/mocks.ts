// Tells the mock functions of Jest, Vitest, Bun, Node, Sinon and Jasmine from plain ones.

interface MockMarks {
  _isMockFunction?: boolean
  mock?: object
  isSinonProxy?: boolean
  and?: object
}

export function isMock(value: unknown): boolean {
  if (typeof value !== 'function') return false
  const marks = value as MockMarks
  return !!(marks._isMockFunction || marks.mock || marks.isSinonProxy || marks.and)
}

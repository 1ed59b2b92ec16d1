// A setup file for Jest or Vitest. It does nothing without a DOM, or when upstream answers.
const {engine} = require('./index') as {engine(): string}

if (engine() === 'native' && typeof window !== 'undefined' && 'getComputedStyle' in window) {
  ;(require('./core') as typeof import('./core')).speedUpStyles(window)
}

export {}

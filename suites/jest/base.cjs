// The part of the Jest configuration that both suites share. The runner sets the SUITE_* variables.
const {SUITE_ENGINE} = process.env

module.exports = function baseConfig({testTimeout}) {
  return {
    roots: ['<rootDir>/src'],
    cacheDirectory: '<rootDir>/cache',
    testEnvironment: 'jsdom',
    testTimeout: SUITE_ENGINE === 'verify' ? 600_000 : testTimeout,
    // Also moves a lone worker out of the main process, where memory grows with every file.
    workerIdleMemoryLimit: '2GB',
    resolver: '<rootDir>/jest/resolver.cjs',
    reporters: ['<rootDir>/jest/reporter.cjs'],
    transform: {'\\.[jt]sx?$': '<rootDir>/jest/transform.cjs'},
    setupFilesAfterEnv: [
      '<rootDir>/jest/check-engine.cjs',
      ...(SUITE_ENGINE === 'setup' ? ['@testing-library/dom/setup'] : []),
      '<rootDir>/setup.cjs',
    ],
  }
}

import nextJest from 'next/jest.js'

export default nextJest({dir: '.'})({
  testEnvironment: 'jsdom',
  setupFilesAfterEnv: ['<rootDir>/jest.setup.ts'],
  coverageThreshold: {global: {lines: 90}},
})

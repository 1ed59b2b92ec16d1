import {defineConfig} from 'vitest/config'

const url = 'http://seeds.localhost/'

export default defineConfig({
  test: {
    // React Testing Library needs the global hooks to clean up and to set up `act`.
    globals: true,
    setupFiles: ['src/testing/setup.ts'],
    environmentOptions: {jsdom: {url}, happyDOM: {url}},
    coverage: {include: ['src/*.{ts,tsx}'], exclude: ['src/main.tsx'], thresholds: {lines: 90}},
    projects: ['jsdom', 'happy-dom'].map((name) => ({
      extends: true,
      test: {name, environment: name},
    })),
  },
})

import {defineConfig} from 'vite'

export default defineConfig({
  test: {globals: true, environment: 'jsdom', setupFiles: ['src/setup.js'], testTimeout: 60_000},
})

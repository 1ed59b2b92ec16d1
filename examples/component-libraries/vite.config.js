import {defineConfig} from 'vite'

export default defineConfig({
  test: {
    globals: true,
    environment: 'jsdom',
    setupFiles: ['src/setup.js'],
    // Puts Semantic UI's style sheets in the document: they are what hides a closed menu.
    css: true,
    testTimeout: 120_000,
  },
})

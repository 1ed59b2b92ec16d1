// `ferret-dom/html`.
export * from '../api/html'

// `ferret-dom/matchers`.
export * from '../features/matchers'

// Loaded by the first query that fails and explains itself.
export * from '../features/explain'

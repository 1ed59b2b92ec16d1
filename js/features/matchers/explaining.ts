/** Loaded by the first failure. */
export const explaining = () => require('../explain') as typeof import('../explain')

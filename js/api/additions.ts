/** The exports that upstream lacks, and that only the addon can answer. */
export const ADDITIONS = [
  'ariaSnapshot',
  'computeAccessibleDescription',
  'computeAccessibleName',
  'computeRole',
] as const

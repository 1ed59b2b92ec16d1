/** Names the file in which `accelerate` tells `compare` how much idle time it skipped. */
export const SKIPPED_LOG_VARIABLE = 'FERRET_DOM_SKIPPED_LOG'

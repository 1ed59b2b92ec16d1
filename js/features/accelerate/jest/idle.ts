import {createRequire} from 'node:module'
import {join} from 'node:path'
import type {skipIdleTimeInJest} from '../idle/in-jest'

/** Loaded on first use. Every project of a worker shares this one clock. */
export const idleSkipper = (distDir: string): typeof skipIdleTimeInJest =>
  createRequire(join(distDir, 'index.js'))('./idle.js').skipIdleTimeInJest

import { createRequire } from 'node:module'
import type * as Forge from 'node-forge'

/** It takes a while to load, and is needed about once a year. */
export function loadForge(): typeof Forge {
  return createRequire(import.meta.url)('node-forge') as typeof Forge
}

import { lazy } from '../util/lazy.js'
import type * as Binding from './binding.js'
import { loadBinary } from './load.js'

export type { Binding }

/** The native addon, loaded at first use so that importing ohkits costs nothing. */
export const addon = lazy(() => loadBinary() as typeof Binding)

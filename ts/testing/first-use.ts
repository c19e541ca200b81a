// The heavy parts of `ohkits/testing`, which a test loads only if it needs them.

import { lazy } from '../util/lazy.js'
import { requireModule } from '../util/require-module.js'

/** Installed apps, with the abilities and windows that they run in. */
export const loadApps = lazy(() =>
  requireModule<typeof import('./test-app.js')>(new URL('test-app.js', import.meta.url)),
)

/** What reads, compiles and runs a project's files. */
export const loadProjects = lazy(() =>
  requireModule<typeof import('./projects.js')>(new URL('projects.js', import.meta.url)),
)

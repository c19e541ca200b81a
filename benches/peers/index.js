import { createRequire } from 'node:module'

/** Loads or resolves a package of this folder, which `npm run bench` installs. */
export const requirePeer = createRequire(import.meta.url)

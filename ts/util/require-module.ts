import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const require = createRequire(import.meta.url)

/** Loads one of our own ES modules at first use, for a caller that cannot wait for `import()`. */
export function requireModule<Namespace>(url: URL): Namespace {
  return require(fileURLToPath(url)) as Namespace
}

// What the release scripts know about the packages that carry the binaries.

import { readFileSync } from 'node:fs'
import { parseTriple } from '@napi-rs/cli'

const LIBC = { gnu: ['glibc'], musl: ['musl'] }

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

/** For each target of the main package, its folder and what its package.json must say. */
export function platformPackages({ name, version, license, engines, napi }) {
  return napi.targets.map((target) => {
    const { platform, arch, abi, platformArchABI: suffix } = parseTriple(target)
    const binary = `${napi.binaryName}.${suffix}.node`
    return {
      folder: `npm/${suffix}`,
      manifest: {
        name: `${name}-${suffix}`,
        version,
        license,
        engines,
        os: [platform],
        cpu: [arch],
        libc: LIBC[abi],
        main: binary,
        files: [binary],
      },
    }
  })
}

/** The parts of glibc that a binary needs, given the output of `readelf -d`. */
export function glibcDependencies(dynamicSection) {
  return [...dynamicSection.matchAll(/\(NEEDED\).*\[(.+)]/g)]
    .map(([, library]) => library)
    .filter((library) => library === 'libc.so.6' || library.startsWith('ld-linux'))
}

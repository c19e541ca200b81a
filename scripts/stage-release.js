// Rewrites a checkout for publishing: the binaries move from native/ to the platform packages,
// and the main package comes to depend on those. The result is not for committing.

import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { platformPackages, readJson } from './platform-packages.js'

const writeJson = (file, value) => writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`)

const main = readJson('package.json')
// The registry refuses provenance unless the package names the repository that built it.
const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env
if (repository) main.repository = { type: 'git', url: `git+${server}/${repository}.git` }

const licenses = ['LICENSE', 'THIRD-PARTY-NOTICES.md'].map((file) => readFileSync(file, 'utf8'))
for (const { folder, manifest } of platformPackages(main)) {
  renameSync(`native/${manifest.main}`, `${folder}/${manifest.main}`)
  // The binary holds third-party code, and npm always packs a file named LICENSE.
  writeFileSync(`${folder}/LICENSE`, licenses.join('\n'))
  const file = `${folder}/package.json`
  writeJson(file, { ...readJson(file), repository: main.repository })
  main.optionalDependencies = { ...main.optionalDependencies, [manifest.name]: main.version }
}

main.files = main.files.filter((pattern) => !pattern.startsWith('native'))
// npm would run `prepare`, and so build again what has already been tested.
delete main.scripts
writeJson('package.json', main)

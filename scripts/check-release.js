// Confirms that the targets, npm/*, optionalDependencies and the lockfile agree.
//   --binaries  also inspects each target's binary in native/
//   --staged    also requires the main package to be ready to publish

import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { isDeepStrictEqual, parseArgs } from 'node:util'
import { glibcDependencies, platformPackages, readJson } from './platform-packages.js'

const { values: options } = parseArgs({
  options: { binaries: { type: 'boolean' }, staged: { type: 'boolean' } },
})
const main = readJson('package.json')
const platforms = platformPackages(main)

function* expect(place, actual, expected) {
  if (!isDeepStrictEqual(actual, expected)) {
    yield `${place} is ${JSON.stringify(actual) ?? 'missing'}, not ${JSON.stringify(expected)}`
  }
}

function* checkPlatformPackages() {
  const folders = readdirSync('npm').map((name) => `npm/${name}`)
  for (const folder of folders) {
    if (!platforms.some((platform) => platform.folder === folder)) yield `${folder} has no target`
  }
  for (const { folder, manifest } of platforms) {
    if (!folders.includes(folder)) {
      yield `${folder} is missing`
      continue
    }
    const actual = readJson(`${folder}/package.json`)
    for (const [field, expected] of Object.entries(manifest)) {
      yield* expect(`${folder}/package.json: ${field}`, actual[field], expected)
    }
  }
}

function* checkDependencies() {
  const lock = readJson('package-lock.json').packages
  const optional = main.optionalDependencies ?? {}
  const lockedOptional = lock[''].optionalDependencies ?? {}
  yield* expect('package-lock.json: version', lock[''].version, main.version)
  yield* expect('package-lock.json: optionalDependencies', lockedOptional, optional)

  // A checkout lists no platform package, since its version is not published yet.
  const listed = Object.keys(optional).filter((name) => name.startsWith(`${main.name}-`))
  if (listed.length === 0 && !options.staged) return

  const names = platforms.map(({ manifest }) => manifest.name)
  for (const name of listed) {
    if (!names.includes(name)) yield `package.json: ${name} has no target`
  }
  for (const name of names) {
    yield* expect(`package.json: ${name}`, optional[name], main.version)
    yield* expect(`package-lock.json: ${name}`, lock[`node_modules/${name}`]?.version, main.version)
  }
}

function* checkBinaries() {
  for (const { manifest } of platforms) {
    const file = `native/${manifest.main}`
    if (!existsSync(file)) {
      yield `${file} is missing`
    } else if (manifest.libc?.includes('musl')) {
      const dynamicSection = execFileSync('readelf', ['-d', file], { encoding: 'utf8' })
      for (const library of glibcDependencies(dynamicSection)) yield `${file} needs ${library}`
    }
  }
}

function* checkRelease() {
  yield* checkPlatformPackages()
  yield* checkDependencies()
  if (options.binaries) yield* checkBinaries()
  if (options.staged && main.files.some((pattern) => pattern.startsWith('native'))) {
    yield 'package.json: files still includes the binary'
  }
}

const problems = [...checkRelease()]
for (const problem of problems) console.error(problem)
if (problems.length > 0) process.exitCode = 1
else console.log(`${platforms.length} platform packages agree with ${main.name} ${main.version}.`)

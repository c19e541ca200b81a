import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { glibcDependencies, platformPackages, readJson } from '../../scripts/platform-packages.js'
import { ROOT, run } from '../support/process.js'
import { scratchDir } from '../support/scratch.js'

const MAIN = readJson(path.join(ROOT, 'package.json'))
const MANIFESTS = platformPackages(MAIN).map(({ manifest }) => manifest)

function checkout(t) {
  const dir = scratchDir(t)
  const at = (file) => path.join(dir, file)
  for (const entry of ['npm', 'package.json', 'package-lock.json', 'LICENSE']) {
    cpSync(path.join(ROOT, entry), at(entry), { recursive: true })
  }
  const script = async (name, args) =>
    run(process.execPath, [path.join(ROOT, 'scripts', name), ...args], { cwd: dir })
  return {
    at,
    check: async (...args) => script('check-release.js', args),
    edit(file, change) {
      const json = readJson(at(file))
      change(json)
      writeFileSync(at(file), JSON.stringify(json))
    },
    async stage() {
      mkdirSync(at('native'))
      for (const { main } of MANIFESTS) writeFileSync(at(`native/${main}`), '')
      writeFileSync(at('THIRD-PARTY-NOTICES.md'), 'The notices')
      t.like(await script('stage-release.js', []), { code: 0 })
    },
  }
}

test('this checkout passes', async (t) => {
  t.like(await checkout(t).check(), { code: 0, stderr: '' })
})

test('every disagreement is reported', async (t) => {
  const { at, check, edit } = checkout(t)
  rmSync(at('npm/darwin-x64'), { recursive: true })
  mkdirSync(at('npm/freebsd-x64'))
  edit('npm/linux-x64-musl/package.json', (json) => Object.assign(json, { version: '0.0.0' }))
  edit('npm/linux-x64-gnu/package.json', (json) => delete json.libc)
  const { code, stderr } = await check('--staged', '--binaries')
  t.is(code, 1)
  for (const problem of [
    'npm/darwin-x64 is missing',
    'npm/freebsd-x64 has no target',
    'linux-x64-musl/package.json: version is "0.0.0"',
    'linux-x64-gnu/package.json: libc is missing',
    'package.json: ohkits-darwin-arm64 is missing',
    'native/ohkits.win32-x64-msvc.node is missing',
    'files still includes the binary',
  ]) {
    t.true(stderr.includes(problem), problem)
  }
})

test('a staged release passes only when the lockfile lists every target', async (t) => {
  const { at, check, edit, stage } = checkout(t)
  await stage()
  t.deepEqual(readdirSync(at('native')), [])
  t.true(readdirSync(at('npm/darwin-x64')).includes('ohkits.darwin-x64.node'))
  t.regex(readFileSync(at('npm/darwin-x64/LICENSE'), 'utf8'), /MIT[^]*The notices/)

  edit('package-lock.json', ({ packages }) => {
    packages[''].optionalDependencies = readJson(at('package.json')).optionalDependencies
    for (const { name, version } of MANIFESTS) packages[`node_modules/${name}`] = { version }
  })
  t.like(await check('--staged'), { code: 0, stderr: '' })

  edit('package-lock.json', ({ packages }) => delete packages['node_modules/ohkits-darwin-x64'])
  t.like(await check('--staged'), {
    code: 1,
    stderr: `package-lock.json: ohkits-darwin-x64 is missing, not "${MAIN.version}"\n`,
  })
})

test('glibc is spotted among the libraries that readelf lists', (t) => {
  const needing = (...libraries) =>
    libraries.map((name) => ` 0x0000000000000001 (NEEDED)   Shared library: [${name}]`).join('\n')
  t.deepEqual(glibcDependencies(needing('libgcc_s.so.1', 'libc.musl-x86_64.so.1', 'libc.so')), [])
  const glibc = ['libc.so.6', 'ld-linux-x86-64.so.2', 'ld-linux-aarch64.so.1']
  t.deepEqual(glibcDependencies(needing('libgcc_s.so.1', ...glibc)), glibc)
})

test('the release workflow builds and tests every target', (t) => {
  const workflow = readFileSync(path.join(ROOT, '.github/workflows/release.yml'), 'utf8')
  const all = (pattern) => [...workflow.matchAll(pattern)].map(([, value]) => value)
  const suffixes = readdirSync(path.join(ROOT, 'npm')).sort()
  t.deepEqual(all(/ target: (\S+)/g), MAIN.napi.targets)
  t.deepEqual(all(/- suffix: (\S+)/g).sort(), suffixes)
  t.deepEqual(all(/- { suffix: (\S+),/g).sort(), suffixes)
})

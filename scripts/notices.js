// Rewrites the licence texts at the end of THIRD-PARTY-NOTICES.md from the crates in the addon.

import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'

const FILE = 'THIRD-PARTY-NOTICES.md'
const HEADING = '## Crates in the addon'

const cargo = (args) =>
  execFileSync('cargo', args.split(' '), { encoding: 'utf8', maxBuffer: 2 ** 26 })

const tree = cargo('tree -p ohkits-addon --edges normal,no-proc-macro --prefix none')
const linked = new Set(tree.split('\n').map((line) => line.split(' ', 2).join(' ')))
const { packages } = JSON.parse(cargo('metadata --format-version 1'))
const crates = packages.filter(
  ({ name, version, source }) => source !== null && linked.has(`${name} v${version}`),
)

/** The text of the licence that we take the crate under: MIT where it offers a choice. */
function licenceText({ manifest_path: manifest }) {
  const dir = path.dirname(manifest)
  const files = readdirSync(dir).filter((file) => /^(licen[sc]e|copying)/i.test(file))
  const file = files.find((name) => /mit/i.test(name)) ?? files[0]
  return file && readFileSync(path.join(dir, file), 'utf8').replaceAll('\r', '').trim()
}

const namesByText = new Map()
for (const crate of crates) {
  const authors = crate.authors.map((author) => author.replace(/ <.*/, '')).join(', ')
  const text = licenceText(crate) ?? `${crate.license}. Copyright ${authors || 'its authors'}.`
  namesByText.set(text, [...(namesByText.get(text) ?? []), crate.name])
}

const sections = [...namesByText].map(
  ([text, names]) => `### ${[...new Set(names)].join(', ')}\n\n\`\`\`text\n${text}\n\`\`\`\n`,
)
// It is only a build dependency, but its C sources are compiled in.
const bundled = packages.find(({ name }) => name === 'sqlcipher-src')
for (const name of ['sqlcipher', 'libtomcrypt']) {
  const file = path.join(path.dirname(bundled.manifest_path), 'sqlcipher', `LICENSE-${name}`)
  sections.push(`### ${name}\n\n\`\`\`text\n${readFileSync(file, 'utf8').trim()}\n\`\`\`\n`)
}
const [preamble] = readFileSync(FILE, 'utf8').split(HEADING)
writeFileSync(FILE, [`${preamble}${HEADING}\n`, ...sections].join('\n'))

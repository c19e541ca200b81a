const MAX_NESTING = 16
const MAX_EXPANSION = 1_000_000
const MAX_CODE_POINT = 0x10ffff

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', apos: "'", quot: '"' }))
const REFERENCE = /&([^\s&;<]*)(;?)/g
const CHARACTER = /^#(?:x([\da-fA-F]+)|(\d+))$/
const DECLARATION = /^<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')/

/** The entities of one document. External ones are never read. */
export class Entities {
  readonly #declared = new Map<string, string>()
  #expanded = 0

  constructor(private readonly fail: (reason: string) => never) {}

  /** Takes in one declaration of a document type, if it is that of an internal entity. */
  declare(declaration: string): void {
    const [, name, doubleQuoted, singleQuoted = ''] = DECLARATION.exec(declaration) ?? []
    if (name !== undefined && !this.#declared.has(name))
      this.#declared.set(name, doubleQuoted ?? singleQuoted)
  }

  /** A reference to an unknown entity stays as it is written. */
  expand(text: string, nesting = 0): string {
    return text.replace(REFERENCE, (written, name: string, end: string) => {
      if (end === '') this.fail('An entity reference has no semicolon')
      if (name.startsWith('#')) return this.#character(name)
      return PREDEFINED.get(name) ?? this.#replacement(name, nesting) ?? written
    })
  }

  #character(name: string): string {
    const [, hex, decimal] = CHARACTER.exec(name) ?? []
    const code = hex === undefined ? Number(decimal) : parseInt(hex, 16)
    return code <= MAX_CODE_POINT
      ? String.fromCodePoint(code)
      : this.fail(`&${name}; is not a character`)
  }

  #replacement(name: string, nesting: number): string | undefined {
    const value = this.#declared.get(name)
    if (value === undefined) return undefined
    this.#expanded += value.length
    if (nesting >= MAX_NESTING) this.fail(`Entities nest more than ${MAX_NESTING} deep`)
    if (this.#expanded > MAX_EXPANSION)
      this.fail(`Entities expand to more than ${MAX_EXPANSION} characters`)
    return this.expand(value, nesting + 1)
  }
}

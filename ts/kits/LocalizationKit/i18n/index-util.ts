import { notSupported } from '../../../device/business-error.js'
import { localeOrSystem } from './api.js'
import { latinToAscii, Transliterator } from './transliterator.js'

const OTHER = '…'
const LATIN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'

/** The headings of each script, in the order in which scripts sort. */
const HEADINGS: Record<string, string> = {
  Latn: LATIN,
  Hans: LATIN,
  Grek: 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ',
  Cyrl: 'АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЫЭЮЯ',
}

/** The headings of a list such as the contacts'. */
export class IndexUtil {
  readonly #scripts = new Set<string>()

  constructor(locale?: string) {
    this.addLocale(locale)
  }

  addLocale(tag: string | undefined): void {
    const { script = '' } = localeOrSystem(tag).maximize()
    if (!(script in HEADINGS)) throw notSupported(`ohkits has no index for the script ${script}.`)
    this.#scripts.add(script)
  }

  getIndexList(): string[] {
    const used = Object.entries(HEADINGS).filter(([script]) => this.#scripts.has(script))
    const alphabets = new Set(used.map(([, alphabet]) => alphabet))
    return [OTHER, ...[...alphabets].flatMap((alphabet) => [...alphabet, OTHER])]
  }

  getIndex(text: string): string {
    const spelt = this.#scripts.has('Hans')
      ? Transliterator.getInstance('Han-Latin').transform(text)
      : text
    const [first = ''] = latinToAscii(spelt).toUpperCase()
    const headings = this.getIndexList()
    return (
      [first, first.normalize('NFD')[0]].find((each) => each && headings.includes(each)) ?? OTHER
    )
  }
}

/** Controls other than the tab and the line's end, and the marks that reorder text. */
const UNPRINTABLE = /(?![\t\n]|\r\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu

/** Text that a terminal can only show, not obey. The escapes are JSON's, so JSON stays JSON. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export const printLine = (text: string): void => console.log(printable(text))

export const printError = (text: string): void => console.error(printable(text))

export * as default from './index.js'

export { DateTimeFormat } from './date-time-format.js'
export { Collator, NumberFormat, PluralRules, RelativeTimeFormat } from './formats.js'
export { Locale, type LocaleOptions } from './locale.js'

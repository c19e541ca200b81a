// Fills in a resource's placeholders as resource_management's string_utils.cpp does.

import { BusinessError } from '../../device/business-error.js'
import { fillPlaceholders, type Placeholder } from '../../device/resources.js'
import { parseLocale } from '../../util/locale.js'
import { codesFor, type Key } from './lookup.js'

const MAX_DECIMALS = 6

/** In the locale's digits, ungrouped. A plain `%f` has no trailing zeros. */
function formatNumber(value: number, { kind, decimals }: Placeholder, locale: string): string {
  return new Intl.NumberFormat(parseLocale(locale)?.baseName ?? 'en', {
    useGrouping: false,
    minimumFractionDigits: kind === 'f' ? decimals : 0,
    maximumFractionDigits: kind === 'f' ? (decimals ?? MAX_DECIMALS) : 0,
  }).format(kind === 'f' ? value : Math.trunc(value) || 0)
}

/** A resource's text with `args` filled in. With none, its placeholders stay. */
export function formatted(
  key: Key,
  template: string,
  args: readonly unknown[],
  locale: string,
): string {
  const { what, badFormat } = codesFor(key)
  const failure = (reason: string) =>
    new BusinessError(
      badFormat,
      `Failed to format the resource obtained based on the resource ${what}. ${reason}.`,
    )
  if (args.some((arg) => typeof arg !== 'string' && typeof arg !== 'number'))
    throw failure('Its arguments must be strings or numbers')

  return fillPlaceholders(template, (placeholder) => {
    if (args.length === 0) return placeholder.text
    const arg = args[placeholder.index]
    if (placeholder.kind === 's' && typeof arg === 'string') return arg
    if (placeholder.kind !== 's' && typeof arg === 'number')
      return formatNumber(arg, placeholder, locale)
    throw failure(`No argument fits ${placeholder.text} in "${template}"`)
  })
}

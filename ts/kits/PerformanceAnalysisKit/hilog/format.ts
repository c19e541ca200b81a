import { inspect } from 'node:util'

const PLACEHOLDER = /%(?:%|(?:\{(public|private)\})?([disoO]))/g

function show(specifier: string, value: unknown): string {
  if (specifier === 'o' || specifier === 'O') {
    return inspect(value, { breakLength: Infinity })
  }
  const isNumeric = typeof value === 'number' || typeof value === 'bigint'
  // The platform prints nothing for a value that does not fit its specifier.
  return specifier === 's' || isNumeric ? String(value) : ''
}

/** Fills in a hilog format. An argument is shown only where its placeholder says `{public}`. */
export function formatMessage(format: string, args: readonly unknown[]): string {
  let used = 0
  return format.replace(PLACEHOLDER, (placeholder, privacy?: string, specifier?: string) => {
    if (specifier === undefined) return '%'
    if (used === args.length) return placeholder
    const value = args[used++]
    return privacy === 'public' ? show(specifier, value) : '<private>'
  })
}

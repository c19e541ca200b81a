const ESCAPED_CHARACTER =
  /%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/gi

/** Decodes the escapes that spell UTF-8, and leaves the others as they are. */
export function percentDecode(text: string): string {
  return text.replace(ESCAPED_CHARACTER, (escaped) => {
    const bytes = Buffer.from(escaped.replaceAll('%', ''), 'hex')
    const character = bytes.toString()
    return bytes.equals(Buffer.from(character)) ? character : escaped
  })
}

/** The decoded names and values of a query, in order. An empty item is an empty name. */
export function queryPairs(query: string): [name: string, value: string][] {
  if (query === '') return []
  return query.split('&').map((item) => {
    const [name = '', ...value] = item.split('=')
    return [percentDecode(name), percentDecode(value.join('='))]
  })
}

import { checkedHeaders } from './hops.js'

export interface FormPart {
  name: string
  fileName?: string | undefined
  contentType?: string | undefined
  bytes: Uint8Array
}

const quoted = (text: string) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`

function headOf({ name, fileName, contentType }: FormPart): string {
  const file = fileName ? `; filename=${quoted(fileName)}` : ''
  const disposition = `Content-Disposition: form-data; name=${quoted(name)}${file}\r\n`
  if (!contentType) return disposition
  checkedHeaders({ 'content-type': contentType })
  return `${disposition}Content-Type: ${contentType}\r\n`
}

export function encodeMultipart(parts: FormPart[]): { contentType: string; body: Uint8Array } {
  const boundary = `------------${crypto.randomUUID()}`
  const pieces = parts.flatMap((part) => [
    `--${boundary}\r\n${headOf(part)}\r\n`,
    part.bytes,
    '\r\n',
  ])
  return {
    contentType: `multipart/form-data; boundary=${boundary}`,
    body: Buffer.concat([...pieces, `--${boundary}--\r\n`].map((piece) => Buffer.from(piece))),
  }
}

import { checkBytes, wrongType } from './arguments.js'

const MIME_LINE = /.{1,76}/g

export enum Type {
  BASIC,
  MIME,
  BASIC_URL_SAFE,
  MIME_URL_SAFE,
}

function checkForm(type?: Type): void {
  if (!Number.isInteger(type ?? Type.BASIC) || !((type ?? Type.BASIC) in Type))
    throw wrongType('options', 'one of the Type enumerations.')
}

export class Base64Helper {
  encodeToStringSync(bytes: Uint8Array, type = Type.BASIC): string {
    checkBytes(bytes)
    checkForm(type)
    const text = Buffer.from(bytes).toString(type >= Type.BASIC_URL_SAFE ? 'base64url' : 'base64')
    return type === Type.MIME || type === Type.MIME_URL_SAFE
      ? text.replace(MIME_LINE, '$&\r\n')
      : text
  }

  encodeSync(bytes: Uint8Array, type?: Type): Uint8Array {
    return new Uint8Array(Buffer.from(this.encodeToStringSync(bytes, type)))
  }

  decodeSync(encoded: Uint8Array | string, type?: Type): Uint8Array {
    if (typeof encoded !== 'string') checkBytes(encoded)
    checkForm(type)
    return new Uint8Array(
      Buffer.from(
        typeof encoded === 'string' ? encoded : Buffer.from(encoded).toString(),
        'base64',
      ),
    )
  }

  encodeToString = async (bytes: Uint8Array, type?: Type): Promise<string> =>
    Promise.resolve(this.encodeToStringSync(bytes, type))
  encode = async (bytes: Uint8Array, type?: Type): Promise<Uint8Array> =>
    Promise.resolve(this.encodeSync(bytes, type))
  decode = async (encoded: Uint8Array | string, type?: Type): Promise<Uint8Array> =>
    Promise.resolve(this.decodeSync(encoded, type))
}

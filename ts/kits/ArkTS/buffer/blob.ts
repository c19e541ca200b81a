import { Blob as HostBlob } from 'node:buffer'
import * as v from 'valibot'

import { Api } from '../../../device/operation.js'

type Sources = ConstructorParameters<typeof HostBlob>[0]

const api = new Api('Blob')
const OPTIONS = v.nullish(
  v.object({
    type: v.nullish(v.string(), ''),
    endings: v.nullish(v.picklist(['transparent', 'native']), 'transparent'),
  }),
  {},
)

export class Blob extends HostBlob {
  constructor(sources: Sources = [], options?: v.InferInput<typeof OPTIONS>) {
    const [, checked] = api.parse(
      'constructor',
      [v.array(v.unknown()), OPTIONS],
      [sources, options],
    )
    super(sources, checked)
  }

  override slice(start?: number, end?: number, type?: string): Blob {
    const part = super.slice(start ?? undefined, end ?? undefined)
    return new Blob([part], { type })
  }
}

export interface SharedRecord {
  utd: string
  content?: string | undefined
  uri?: string | undefined
  title?: string | undefined
  label?: string | undefined
  description?: string | undefined
  thumbnail?: Uint8Array | undefined
  thumbnailUri?: string | undefined
  extraData?: Record<string, unknown> | undefined
}

export interface Share {
  bundleName: string
  records: SharedRecord[]
}

export class ShareService {
  readonly history: Share[] = []
  /** The panel that is open. */
  panel: { onDismiss(): void } | undefined

  dismiss(): void {
    const { panel } = this
    this.panel = undefined
    panel?.onDismiss()
  }
}

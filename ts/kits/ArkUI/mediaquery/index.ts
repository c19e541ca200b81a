import { MediaQuery } from '../../../arkui/media/media-query.js'

export * as default from './index.js'
export type { MediaQueryListener, MediaQueryResult } from '../../../arkui/media/media-query.js'

export const { matchMediaSync } = new MediaQuery()

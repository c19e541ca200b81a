import { Font } from '../../../arkui/surface/font.js'

export * as default from './index.js'

export const { registerFont } = new Font()

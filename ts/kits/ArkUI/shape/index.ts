import { look } from '../../../arkui/components/looks.js'

export const CircleShape: object = look('CircleShape')
export const EllipseShape: object = look('EllipseShape')
export const PathShape: object = look('PathShape')
export const RectShape: object = look('RectShape')

import { ColorSpace, Orientation } from './enums.js'

/** What an app has set on a window. Much of it is about looks, and is kept only to be read back. */
export interface WindowSettings {
  focusable: boolean
  touchable: boolean
  isLayoutFullScreen: boolean
  isKeepScreenOn: boolean
  isPrivacyMode: boolean
  isTopmost: boolean
  isModal: boolean
  isDecorVisible: boolean
  isGestureBackEnabled: boolean
  brightness: number
  zLevel: number
  decorHeight: number
  cornerRadius: number
  aspectRatio: number
  backgroundColor: string
  title: string
  orientation: Orientation
  colorSpace: ColorSpace
  bars: Record<'status' | 'navigation' | 'navigationIndicator', boolean>
  barProperties: Record<string, unknown>
  decorButtonStyle: Record<string, unknown>
  /** The latest arguments of each other setter, by its name. */
  others: Record<string, unknown[]>
}

export const defaultSettings = (): WindowSettings => ({
  focusable: true,
  touchable: true,
  isLayoutFullScreen: false,
  isKeepScreenOn: false,
  isPrivacyMode: false,
  isTopmost: false,
  isModal: false,
  isDecorVisible: true,
  isGestureBackEnabled: true,
  brightness: -1,
  zLevel: 0,
  decorHeight: 37,
  cornerRadius: 0,
  aspectRatio: 0,
  backgroundColor: '#FFFFFFFF',
  title: '',
  orientation: Orientation.UNSPECIFIED,
  colorSpace: ColorSpace.DEFAULT,
  bars: { status: true, navigation: false, navigationIndicator: true },
  barProperties: {
    statusBarColor: '#00000000',
    statusBarContentColor: '#E5000000',
    navigationBarColor: '#00000000',
    navigationBarContentColor: '#E5000000',
  },
  decorButtonStyle: {
    colorMode: -1,
    buttonBackgroundSize: 28,
    spacingBetweenButtons: 12,
    closeButtonRightMargin: 20,
  },
  others: {},
})

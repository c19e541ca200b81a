export enum WindowType {
  TYPE_APP,
  TYPE_SYSTEM_ALERT,
  TYPE_FLOAT = 8,
  TYPE_DIALOG = 16,
  TYPE_MAIN = 32,
}

export enum AvoidAreaType {
  TYPE_SYSTEM,
  TYPE_CUTOUT,
  TYPE_SYSTEM_GESTURE,
  TYPE_KEYBOARD,
  TYPE_NAVIGATION_INDICATOR,
}

export enum WindowStatusType {
  UNDEFINED,
  FULL_SCREEN,
  MAXIMIZE,
  MINIMIZE,
  FLOATING,
  SPLIT_SCREEN,
}

export enum ColorSpace {
  DEFAULT,
  WIDE_GAMUT,
}

export enum RectChangeReason {
  UNDEFINED,
  MAXIMIZE,
  RECOVER,
  MOVE,
  DRAG,
  DRAG_START,
  DRAG_END,
}

export enum Orientation {
  UNSPECIFIED,
  PORTRAIT,
  LANDSCAPE,
  PORTRAIT_INVERTED,
  LANDSCAPE_INVERTED,
  AUTO_ROTATION,
  AUTO_ROTATION_PORTRAIT,
  AUTO_ROTATION_LANDSCAPE,
  AUTO_ROTATION_RESTRICTED,
  AUTO_ROTATION_PORTRAIT_RESTRICTED,
  AUTO_ROTATION_LANDSCAPE_RESTRICTED,
  LOCKED,
  AUTO_ROTATION_UNSPECIFIED,
  USER_ROTATION_PORTRAIT,
  USER_ROTATION_LANDSCAPE,
  USER_ROTATION_PORTRAIT_INVERTED,
  USER_ROTATION_LANDSCAPE_INVERTED,
  FOLLOW_DESKTOP,
}

export enum WindowEventType {
  WINDOW_SHOWN = 1,
  WINDOW_ACTIVE,
  WINDOW_INACTIVE,
  WINDOW_HIDDEN,
  WINDOW_DESTROYED = 7,
}

export enum MaximizePresentation {
  FOLLOW_APP_IMMERSIVE_SETTING,
  EXIT_IMMERSIVE,
  ENTER_IMMERSIVE,
  ENTER_IMMERSIVE_DISABLE_TITLE_AND_DOCK_HOVER,
}

export enum WindowStageEventType {
  SHOWN = 1,
  ACTIVE,
  INACTIVE,
  HIDDEN,
  RESUMED,
  PAUSED,
}

export enum WindowStageLifecycleEventType {
  SHOWN = 1,
  RESUMED,
  PAUSED,
  HIDDEN,
}

export enum ModalityType {
  WINDOW_MODALITY,
  APPLICATION_MODALITY,
}

export enum ExtensionWindowAttribute {
  SYSTEM_WINDOW,
  SUB_WINDOW,
}

export enum GlobalWindowMode {
  FULLSCREEN = 1,
  SPLIT = 2,
  FLOAT = 4,
  PIP = 8,
}

export enum WindowAnchor {
  TOP_START,
  TOP,
  TOP_END,
  START,
  CENTER,
  END,
  BOTTOM_START,
  BOTTOM,
  BOTTOM_END,
}

export enum RotationChangeType {
  WINDOW_WILL_ROTATE,
  WINDOW_DID_ROTATE,
}

export enum RectType {
  RELATIVE_TO_SCREEN,
  RELATIVE_TO_PARENT_WINDOW,
}

/** The window that a `UIServiceExtensionAbility` asks for. */
export interface ExtensionWindowConfig {
  windowName: string
  windowAttribute: ExtensionWindowAttribute
  windowRect: Record<'left' | 'top' | 'width' | 'height', number>
  subWindowOptions?: object
  systemWindowOptions?: object
}

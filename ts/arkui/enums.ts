/** The platform's global enums. A member with no value has the one after its neighbour's. */
const TABLE = `
AccessibilityAction: UNDEFINED_ACTION ACCESSIBILITY_CLICK
AccessibilityActionInterceptResult: ACTION_INTERCEPT ACTION_CONTINUE ACTION_RISE
AccessibilityHoverType: HOVER_ENTER HOVER_MOVE HOVER_EXIT HOVER_CANCEL
AccessibilityRoleType: ACTION_SHEET ALERT_DIALOG INDEXER_COMPONENT BADGE_COMPONENT BLANK BUTTON
  BACK_BUTTON SHEET_DRAG_BAR CALENDAR_PICKER CALENDAR CANVAS CANVAS_GRADIENT CANVAS_PATTERN CHECKBOX
  CHECKBOX_GROUP CIRCLE COLUMN_SPLIT COLUMN CANVAS_RENDERING_CONTEXT_2D CHART COUNTER
  CONTAINER_MODAL DATA_PANEL DATE_PICKER DIALOG DIVIDER DRAG_BAR EFFECT_COMPONENT ELLIPSE FLEX
  FLOW_ITEM FORM_COMPONENT FORM_LINK GAUGE GRID GRID_COL GRID_CONTAINER GRID_ITEM GRID_ROW HYPERLINK
  IMAGE IMAGE_ANIMATOR IMAGE_BITMAP IMAGE_DATA IMAGE_SPAN LABEL LINE LIST LIST_ITEM LIST_ITEM_GROUP
  LOADING_PROGRESS MARQUEE MATRIX2D MENU MENU_ITEM MENU_ITEM_GROUP NAV_DESTINATION NAV_ROUTER
  NAVIGATION NAVIGATION_BAR NAVIGATION_MENU NAVIGATOR OFFSCREEN_CANVAS
  OFFSCREEN_CANVAS_RENDERING_CONTEXT2D OPTION PANEL PAPER_PAGE PATH PATH2D PATTERN_LOCK PICKER
  PICKER_VIEW PLUGIN_COMPONENT POLYGON POLYLINE POPUP PROGRESS QRCODE RADIO RATING RECT REFRESH
  RELATIVE_CONTAINER REMOTE_WINDOW RICH_EDITOR RICH_TEXT ROLE_PAGER ROW ROW_SPLIT SCROLL SCROLL_BAR
  SEARCH SEARCH_FIELD SELECT SHAPE SIDEBAR_CONTAINER SLIDER SPAN STACK STEPPER STEPPER_ITEM SWIPER
  SWIPER_INDICATOR SWITCH SYMBOL_GLYPH TAB_CONTENT TAB_BAR TABS TEXT TEXT_CLOCK TEXT_ENTRY
  TEXT_INPUT TEXT_PICKER TEXT_TIMER TEXT_AREA TEXT_FIELD TIME_PICKER TITLE_BAR TOGGLER
  UI_EXTENSION_COMPONENT VIDEO WATER_FLOW WEB XCOMPONENT ROLE_NONE
AccessibilitySamePageMode: SEMI_SILENT FULL_SILENT
AdaptiveColor: DEFAULT AVERAGE
Alignment: TopStart Top TopEnd Start Center End BottomStart Bottom BottomEnd
AnimationMode: CONTENT_FIRST ACTION_FIRST NO_ANIMATION CONTENT_FIRST_WITH_JUMP
  ACTION_FIRST_WITH_JUMP
AnimationPropertyType: ROTATION TRANSLATION SCALE OPACITY
AnimationStatus: Initial Running Paused Stopped
AppRotation: ROTATION_0 ROTATION_90 ROTATION_180 ROTATION_270
ArrowPointPosition: START=Start CENTER=Center END=End
ArrowPosition: END START
AudioSessionType: AMBIENT=3
AutoCapitalizationMode: NONE WORDS SENTENCES ALL_CHARACTERS
AvailableLayoutArea: SAFE_AREA
AvoidanceMode: COVER_TARGET AVOID_AROUND_TARGET
Axis: Vertical Horizontal
AxisAction: NONE BEGIN UPDATE END CANCEL
AxisModel: ABS_X ABS_Y ABS_Z ABS_RZ ABS_GAS ABS_BRAKE ABS_HAT0X ABS_HAT0Y
BadgePosition: RightTop Right Left
BarMode: Scrollable Fixed
BarPosition: Start End
BarState: Off Auto On
BarStyle: STANDARD STACK SAFE_AREA_PADDING
BarrierDirection: LEFT RIGHT TOP BOTTOM
BlendApplyType: FAST OFFSCREEN
BlendMode: NONE CLEAR SRC DST SRC_OVER DST_OVER SRC_IN DST_IN SRC_OUT DST_OUT SRC_ATOP DST_ATOP XOR
  PLUS MODULATE SCREEN OVERLAY DARKEN LIGHTEN COLOR_DODGE COLOR_BURN HARD_LIGHT SOFT_LIGHT
  DIFFERENCE EXCLUSION MULTIPLY HUE SATURATION COLOR LUMINOSITY
BlurOnKeyboardHideMode: SILENT BLUR
BlurStyle: Thin Regular Thick BACKGROUND_THIN BACKGROUND_REGULAR BACKGROUND_THICK
  BACKGROUND_ULTRA_THICK NONE COMPONENT_ULTRA_THIN COMPONENT_THIN COMPONENT_REGULAR COMPONENT_THICK
  COMPONENT_ULTRA_THICK
BlurStyleActivePolicy: FOLLOWS_WINDOW_ACTIVE_STATE ALWAYS_ACTIVE ALWAYS_INACTIVE
BorderStyle: Dotted Dashed Solid
BreakpointsReference: WindowSize ComponentSize
ButtonRole: NORMAL ERROR
ButtonStyleMode: NORMAL EMPHASIZED TEXTUAL
ButtonType: Capsule Circle Normal ROUNDED_RECTANGLE
CacheMode: Default None Online Only
CalendarAlign: START CENTER END
CancelButtonStyle: CONSTANT INVISIBLE INPUT
ChainStyle: SPREAD SPREAD_INSIDE PACKED
CheckBoxShape: CIRCLE ROUNDED_SQUARE
ClickEffectLevel: LIGHT MIDDLE HEAVY
Color: White=#FFFFFFFF Black=#FF000000 Blue=#FF0000FF Brown=#FFA52A2A Gray=#FF808080 Green=#FF008000
  Grey=#FF808080 Orange=#FFFFA500 Pink=#FFFFC0CB Red=#FFFF0000 Yellow=#FFFFFF00
  Transparent=#00000000
ColorMode: LIGHT DARK
ColorSpace: SRGB DISPLAY_P3
ColoringStrategy: INVERT=invert AVERAGE=average PRIMARY=primary
ContentClipMode: CONTENT_ONLY BOUNDARY SAFE_AREA
ContentType: USER_NAME PASSWORD NEW_PASSWORD FULL_STREET_ADDRESS HOUSE_NUMBER DISTRICT_ADDRESS
  CITY_ADDRESS PROVINCE_ADDRESS COUNTRY_ADDRESS PERSON_FULL_NAME PERSON_LAST_NAME PERSON_FIRST_NAME
  PHONE_NUMBER PHONE_COUNTRY_CODE FULL_PHONE_NUMBER EMAIL_ADDRESS BANK_CARD_NUMBER ID_CARD_NUMBER
  NICKNAME=23 DETAIL_INFO_WITHOUT_STREET FORMAT_ADDRESS PASSPORT_NUMBER VALIDITY ISSUE_AT
  ORGANIZATION TAX_ID ADDRESS_CITY_AND_STATE FLIGHT_NUMBER LICENSE_NUMBER LICENSE_FILE_NUMBER
  LICENSE_PLATE ENGINE_NUMBER LICENSE_CHASSIS_NUMBER
ContextMenuEditStateFlags: NONE CAN_CUT CAN_COPY CAN_PASTE=4 CAN_SELECT_ALL=8
ContextMenuInputFieldType: None PlainText Password Number Telephone Other
ContextMenuMediaType: None Image
ContextMenuSourceType: None Mouse LongPress
ControlSize: SMALL=small NORMAL=normal
CopyOptions: None InApp LocalDevice CROSS_DEVICE
CrownAction: BEGIN UPDATE END
CrownSensitivity: LOW MEDIUM HIGH
Curve: Linear Ease EaseIn EaseOut EaseInOut FastOutSlowIn LinearOutSlowIn FastOutLinearIn
  ExtremeDeceleration Sharp Rhythm Smooth Friction
DataOperationType: ADD=add DELETE=delete EXCHANGE=exchange MOVE=move CHANGE=change RELOAD=reload
DataPanelType: Line Circle
DatePickerMode: DATE YEAR_AND_MONTH MONTH_AND_DAY
DialogAlignment: Top Center Bottom Default TopStart TopEnd CenterStart CenterEnd BottomStart
  BottomEnd
DialogButtonDirection: AUTO HORIZONTAL VERTICAL
DialogButtonStyle: DEFAULT HIGHLIGHT
Direction: Ltr Rtl Auto
DismissReason: PRESS_BACK TOUCH_OUTSIDE CLOSE_BUTTON SLIDE_DOWN SLIDE
DistributionType: UNIFORM GAUSSIAN
DisturbanceFieldShape: RECT CIRCLE ELLIPSE
DividerMode: FLOATING_ABOVE_MENU EMBEDDED_IN_MENU
DragBehavior: COPY MOVE
DragPreviewMode: AUTO=1 DISABLE_SCALE ENABLE_DEFAULT_SHADOW ENABLE_DEFAULT_RADIUS
  ENABLE_DRAG_ITEM_GRAY_EFFECT ENABLE_MULTI_TILE_EFFECT
  ENABLE_TOUCH_POINT_CALCULATION_BASED_ON_FINAL_PREVIEW
DragResult: UNKNOWN=-1 DRAG_SUCCESSFUL DRAG_FAILED DRAG_CANCELED DROP_ENABLED DROP_DISABLED
DraggingSizeChangeEffect: DEFAULT SIZE_TRANSITION SIZE_CONTENT_TRANSITION
DynamicRangeMode: HIGH CONSTRAINT STANDARD
Edge: Top Center Bottom Baseline Start Middle End
EdgeEffect: Spring Fade None
EditMode: None Deletable Movable
EffectDirection: DOWN UP
EffectEdge: START=1 END
EffectFillStyle: CUMULATIVE ITERATIVE
EffectScope: LAYER WHOLE
EffectType: DEFAULT WINDOW_EFFECT
EllipsisMode: START CENTER END
EmbeddedType: EMBEDDED_UI_EXTENSION
EnterKeyType: Go=2 Search Send Next Done PREVIOUS NEW_LINE
EventQueryType: ON_CLICK
FileSelectorMode: FileOpenMode FileOpenMultipleMode FileOpenFolderMode FileSaveMode
FillMode: None Forwards Backwards Both
FinishCallbackType: REMOVED LOGICALLY
FlexAlign: Start Center End SpaceBetween SpaceAround SpaceEvenly
FlexDirection: Row Column RowReverse ColumnReverse
FlexWrap: NoWrap Wrap WrapReverse
FlipDirection: DOWN UP
FocusDrawLevel: SELF TOP
FocusPriority: AUTO PRIOR=2000 PREVIOUS=3000
FocusWrapMode: DEFAULT WRAP_WITH_ARROW
FoldStatus: FOLD_STATUS_UNKNOWN FOLD_STATUS_EXPANDED FOLD_STATUS_FOLDED FOLD_STATUS_HALF_FOLDED
FontStyle: Normal Italic
FontWeight: Lighter=lighter Normal=normal Regular=regular Medium=medium Bold=bold Bolder=bolder
FunctionKey: ESC F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 TAB DPAD_UP DPAD_DOWN DPAD_LEFT DPAD_RIGHT
GestureFocusMode: DEFAULT GESTURE_TAP_AND_LONG_PRESS
GestureJudgeResult: CONTINUE REJECT
GestureMask: Normal IgnoreInternal
GestureMode: Sequence Parallel Exclusive
GesturePriority: NORMAL PRIORITY
GestureRecognizerState: READY DETECTING PENDING BLOCKED SUCCESSFUL FAILED
GradientDirection: Left Top Right Bottom LeftTop LeftBottom RightTop RightBottom None
GridDirection: Row Column RowReverse ColumnReverse
GridItemAlignment: DEFAULT STRETCH
GridItemStyle: NONE PLAIN
GridRowDirection: Row RowReverse
HapticFeedbackMode: DISABLED ENABLED AUTO
HeightBreakpoint: HEIGHT_SM HEIGHT_MD HEIGHT_LG
HitTestMode: Default Block Transparent None BLOCK_HIERARCHY BLOCK_DESCENDANTS
HitTestType: EditText Email HttpAnchor HttpAnchorImg Img Map Phone Unknown
HorizontalAlign: Start Center End
HoverEffect: Auto Scale Highlight None
HoverModeAreaType: TOP_SCREEN BOTTOM_SCREEN
ImageAnalyzerType: SUBJECT TEXT OBJECT_LOOKUP
ImageContent: EMPTY
ImageFit: Contain Cover Auto Fill ScaleDown None TOP_START=7 TOP TOP_END START CENTER END
  BOTTOM_START BOTTOM BOTTOM_END MATRIX
ImageInterpolation: None Low Medium High
ImageRenderMode: Original Template
ImageRepeat: NoRepeat X Y XY
ImageRotateOrientation: AUTO UP RIGHT DOWN LEFT UP_MIRRORED RIGHT_MIRRORED DOWN_MIRRORED
  LEFT_MIRRORED
ImageSize: Auto Cover Contain FILL
ImageSpanAlignment: BASELINE BOTTOM CENTER TOP FOLLOW_PARAGRAPH
IndexerAlign: Left Right START END
InputType: Normal Number PhoneNumber Email Password NUMBER_PASSWORD=8 USER_NAME=10 NEW_PASSWORD
  NUMBER_DECIMAL URL ONE_TIME_CODE
InteractionHand: NONE LEFT RIGHT
ItemAlign: Auto Start Center End Baseline Stretch
ItemState: Normal Disabled Waiting Skip
KeyProcessingMode: FOCUS_NAVIGATION ANCESTOR_EVENT
KeySource: Unknown Keyboard JOYSTICK
KeyType: Down Up
KeyboardAppearance: NONE_IMMERSIVE IMMERSIVE LIGHT_IMMERSIVE DARK_IMMERSIVE
KeyboardAvoidMode: DEFAULT NONE
LaunchMode: STANDARD MOVE_TO_TOP_SINGLETON POP_TO_SINGLETON NEW_INSTANCE
LayoutDirection: LTR RTL Auto
LayoutMode: AUTO VERTICAL HORIZONTAL
LayoutSafeAreaEdge: TOP BOTTOM START END VERTICAL HORIZONTAL ALL
LayoutSafeAreaType: SYSTEM
LayoutStyle: ALWAYS_CENTER ALWAYS_AVERAGE_SPLIT SPACE_BETWEEN_OR_CENTER
LineCapStyle: Butt Round Square
LineJoinStyle: Miter Round Bevel
ListItemAlign: Start Center End
ListItemGroupArea: NONE IN_LIST_ITEM_AREA IN_HEADER_AREA IN_FOOTER_AREA
ListItemGroupStyle: NONE CARD
ListItemStyle: NONE CARD
LoadingProgressStyle: Default Circular Orbital
LocalizedAlignment: TOP_START=top_start TOP=top TOP_END=top_end START=start CENTER=center END=end
  BOTTOM_START=bottom_start BOTTOM=bottom BOTTOM_END=bottom_end
LocalizedBarrierDirection: START END TOP BOTTOM
MarqueeStartPolicy: DEFAULT ON_FOCUS
MarqueeState: START BOUNCE FINISH
MaxLinesMode: CLIP SCROLL
MenuAlignType: START CENTER END
MenuPolicy: DEFAULT HIDE SHOW
MenuPreviewMode: NONE IMAGE
MenuType: SELECTION_MENU PREVIEW_MENU
MessageLevel: Debug Error Info Log Warn
MixedMode: All Compatible None
ModalMode: AUTO NONE TARGET_WINDOW
ModalTransition: DEFAULT NONE ALPHA
ModelType: TEXTURE SURFACE
ModifierKey: CTRL SHIFT ALT
MouseAction: Press Release Move Hover CANCEL=13
MouseButton: Left Right Middle Back Forward None
NativeEmbedStatus: CREATE UPDATE DESTROY ENTER_BFCACHE LEAVE_BFCACHE
NavBarPosition: Start End
NavDestinationActiveReason: TRANSITION CONTENT_COVER SHEET DIALOG OVERLAY APP_STATE
NavDestinationMode: STANDARD DIALOG
NavRouteMode: PUSH_WITH_RECREATE PUSH REPLACE
NavigationMode: Stack Split Auto
NavigationOperation: PUSH=1 POP REPLACE
NavigationSystemTransitionType: DEFAULT NONE TITLE CONTENT FADE EXPLODE SLIDE_RIGHT SLIDE_BOTTOM
NavigationTitleMode: Free Full Mini
NavigationType: Push Back Replace
NestedScrollMode: SELF_ONLY SELF_FIRST PARENT_FIRST PARALLEL
ObscuredReasons: PLACEHOLDER
OptionWidthMode: FIT_CONTENT=fit_content FIT_TRIGGER=fit_trigger
OutlineStyle: SOLID DASHED DOTTED
OverScrollMode: NEVER ALWAYS
PageFlipMode: CONTINUOUS SINGLE
PanDirection: None Left Right Horizontal Up Down=8 Vertical=12 All=15
PanelHeight: WRAP_CONTENT=wrapContent
PanelMode: Mini Half Full
PanelType: Minibar Foldable Temporary CUSTOM
ParticleEmitterShape: RECTANGLE=rectangle CIRCLE=circle ELLIPSE=ellipse ANNULUS=annulus
ParticleType: POINT=point IMAGE=image
ParticleUpdater: NONE=none RANDOM=random CURVE=curve
PasteButtonOnClickResult: SUCCESS TEMPORARY_AUTHORIZATION_FAILED
PasteDescription: PASTE
PasteIconStyle: LINES
PatternLockChallengeResult: CORRECT=1 WRONG
PdfLoadResult: LOAD_SUCCESS PARSE_ERROR_FILE PARSE_ERROR_FORMAT PARSE_ERROR_PASSWORD
  PARSE_ERROR_HANDLER
PixelRoundCalcPolicy: NO_FORCE_ROUND FORCE_CEIL FORCE_FLOOR
PixelRoundMode: PIXEL_ROUND_ON_LAYOUT_FINISH PIXEL_ROUND_AFTER_MEASURE
Placement: Left Right Top Bottom TopLeft TopRight BottomLeft BottomRight LeftTop LeftBottom RightTop
  RightBottom
PlayMode: Normal Reverse Alternate AlternateReverse
PlaybackSpeed: Speed_Forward_0_75_X Speed_Forward_1_00_X Speed_Forward_1_25_X Speed_Forward_1_75_X
  Speed_Forward_2_00_X
PreDragStatus: ACTION_DETECTING_STATUS READY_TO_TRIGGER_DRAG_ACTION PREVIEW_LIFT_STARTED
  PREVIEW_LIFT_FINISHED PREVIEW_LANDING_STARTED PREVIEW_LANDING_FINISHED ACTION_CANCELED_BEFORE_DRAG
  PREPARING_FOR_DRAG_DETECTION
PreviewScaleMode: AUTO CONSTANT MAINTAIN
ProgressStatus: LOADING PROGRESSING
ProgressStyle: Linear Ring Eclipse ScaleRing Capsule
ProgressType: Linear Ring Eclipse ScaleRing Capsule
ProtectedResourceType: MidiSysex=TYPE_MIDI_SYSEX VIDEO_CAPTURE=TYPE_VIDEO_CAPTURE
  AUDIO_CAPTURE=TYPE_AUDIO_CAPTURE SENSOR=TYPE_SENSOR
RadioIndicatorType: TICK DOT CUSTOM
RefreshStatus: Inactive Drag OverDrag Refresh Done
RelateType: FILL FIT
RenderExitReason: ProcessAbnormalTermination ProcessWasKilled ProcessCrashed ProcessOom
  ProcessExitUnknown
RenderFit: CENTER TOP BOTTOM LEFT RIGHT TOP_LEFT TOP_RIGHT BOTTOM_LEFT BOTTOM_RIGHT RESIZE_FILL
  RESIZE_CONTAIN RESIZE_CONTAIN_TOP_LEFT RESIZE_CONTAIN_BOTTOM_RIGHT RESIZE_COVER
  RESIZE_COVER_TOP_LEFT RESIZE_COVER_BOTTOM_RIGHT
RenderMode: ASYNC_RENDER SYNC_RENDER
RenderProcessNotRespondingReason: INPUT_TIMEOUT NAVIGATION_COMMIT_TIMEOUT
RepeatMode: Repeat Stretch Round Space
ReplaceEffectType: SEQUENTIAL CROSS_FADE SLASH_OVERLAY
ResponseType: RightClick LongPress
RichEditorDeleteDirection: BACKWARD FORWARD
RichEditorResponseType: RIGHT_CLICK LONG_PRESS SELECT DEFAULT
RichEditorSpanType: TEXT IMAGE MIXED BUILDER DEFAULT
RouteType: None Push Pop
SafeAreaEdge: TOP BOTTOM START END
SafeAreaType: SYSTEM CUTOUT KEYBOARD
SaveButtonOnClickResult: SUCCESS TEMPORARY_AUTHORIZATION_FAILED
SaveDescription: DOWNLOAD DOWNLOAD_FILE SAVE SAVE_IMAGE SAVE_FILE DOWNLOAD_AND_SHARE RECEIVE
  CONTINUE_TO_RECEIVE SAVE_TO_GALLERY EXPORT_TO_GALLERY QUICK_SAVE_TO_GALLERY RESAVE_TO_GALLERY
  SAVE_ALL
SaveIconStyle: FULL_FILLED LINES
ScrollAlign: START CENTER END AUTO
ScrollBarDirection: Vertical Horizontal
ScrollDirection: Vertical Horizontal Free None FREE
ScrollSizeMode: FOLLOW_DETENT CONTINUOUS
ScrollSnapAlign: NONE START CENTER END
ScrollSource: DRAG FLING EDGE_EFFECT OTHER_USER_INPUT SCROLL_BAR SCROLL_BAR_FLING SCROLLER
  SCROLLER_ANIMATION
ScrollState: Idle Scroll Fling
SearchType: NORMAL NUMBER=2 PHONE_NUMBER EMAIL=5 NUMBER_DECIMAL=12 URL ONE_TIME_CODE
SecurityComponentLayoutDirection: HORIZONTAL VERTICAL
SeekMode: PreviousKeyframe NextKeyframe ClosestKeyframe Accurate
SelectStatus: All Part None
SelectedMode: INDICATOR BOARD
ShadowStyle: OUTER_DEFAULT_XS OUTER_DEFAULT_SM OUTER_DEFAULT_MD OUTER_DEFAULT_LG OUTER_FLOATING_SM
  OUTER_FLOATING_MD
ShadowType: COLOR BLUR
SharedTransitionEffectType: Static Exchange
SheetKeyboardAvoidMode: NONE TRANSLATE_AND_RESIZE RESIZE_ONLY TRANSLATE_AND_SCROLL POPUP_SHEET
SheetMode: OVERLAY EMBEDDED
SheetSize: MEDIUM LARGE FIT_CONTENT
SheetType: BOTTOM CENTER POPUP SIDE CONTENT_COVER
SideBarContainerType: Embed Overlay AUTO
SideBarPosition: Start End
SizeType: Auto XS SM MD LG
SlideEffect: Left Right Top Bottom START=5 END
SliderBlockType: DEFAULT IMAGE SHAPE
SliderChangeMode: Begin Moving End Click
SliderInteraction: SLIDE_AND_CLICK SLIDE_ONLY SLIDE_AND_CLICK_UP
SliderStyle: OutSet InSet NONE
SourceTool: Unknown Finger Pen MOUSE TOUCHPAD JOYSTICK
SourceType: Unknown Mouse TouchScreen
SslError: Invalid HostMismatch DateInvalid Untrusted
Sticky: None Normal Opacity
StickyStyle: None Header Footer BOTH
StyledStringKey: FONT DECORATION BASELINE_OFFSET LETTER_SPACING TEXT_SHADOW LINE_HEIGHT
  BACKGROUND_COLOR URL GESTURE=100 PARAGRAPH_STYLE=200 IMAGE=300 CUSTOM_SPAN=400 USER_DATA=500
SubMenuExpandingMode: SIDE_EXPAND EMBEDDED_EXPAND STACK_EXPAND
SuperscriptStyle: NORMAL SUPERSCRIPT SUBSCRIPT
SwipeActionState: COLLAPSED EXPANDED ACTIONING
SwipeDirection: None Horizontal Vertical All
SwipeEdgeEffect: Spring None
SwiperAnimationMode: NO_ANIMATION DEFAULT_ANIMATION FAST_ANIMATION
SwiperDisplayMode: Stretch AutoLinear STRETCH AUTO_LINEAR
SwiperNestedScrollMode: SELF_ONLY SELF_FIRST
SymbolEffectStrategy: NONE SCALE HIERARCHICAL
SymbolRenderingStrategy: SINGLE MULTIPLE_COLOR MULTIPLE_OPACITY
TabsCacheMode: CACHE_BOTH_SIDE CACHE_LATEST_SWITCHED
TextAlign: Center Start End JUSTIFY
TextAreaType: NORMAL NUMBER=2 PHONE_NUMBER EMAIL=5 NUMBER_DECIMAL=12 URL ONE_TIME_CODE
TextCase: Normal LowerCase UpperCase
TextContentStyle: DEFAULT INLINE
TextDataDetectorType: PHONE_NUMBER URL EMAIL ADDRESS DATE_TIME
TextDecorationStyle: SOLID DOUBLE DOTTED DASHED WAVY
TextDecorationType: None Underline Overline LineThrough
TextDeleteDirection: BACKWARD FORWARD
TextHeightAdaptivePolicy: MAX_LINES_FIRST MIN_FONT_SIZE_FIRST LAYOUT_CONSTRAINT_FIRST
TextInputStyle: Default Inline
TextMenuShowMode: DEFAULT PREFER_WINDOW
TextOverflow: None Clip Ellipsis MARQUEE
TextResponseType: RIGHT_CLICK LONG_PRESS SELECT DEFAULT
TextSelectableMode: SELECTABLE_UNFOCUSABLE SELECTABLE_FOCUSABLE UNSELECTABLE
TextSpanType: TEXT IMAGE MIXED DEFAULT
TextVerticalAlign: BASELINE BOTTOM CENTER TOP
ThemeColorMode: SYSTEM LIGHT DARK
ThreatType: THREAT_ILLEGAL THREAT_FRAUD THREAT_RISK THREAT_WARNING
TimePickerFormat: HOUR_MINUTE HOUR_MINUTE_SECOND
TipsAnchorType: TARGET CURSOR
TitleHeight: MainOnly MainWithSub
ToggleType: Checkbox Switch Button
ToolBarItemPlacement: TOP_BAR_LEADING TOP_BAR_TRAILING
ToolbarItemStatus: NORMAL DISABLED ACTIVE
TouchTestStrategy: DEFAULT FORWARD_COMPETITION FORWARD
TouchType: Down Up Move Cancel HOVER_ENTER=9 HOVER_MOVE HOVER_EXIT HOVER_CANCEL
TransitionEdge: TOP BOTTOM START END
TransitionType: All Insert Delete
UndoStyle: CLEAR_STYLE KEEP_STYLE
VerticalAlign: Top Center Bottom
ViewportFit: AUTO CONTAINS COVER
Visibility: Visible Hidden None
WaterFlowLayoutMode: ALWAYS_TOP_DOWN SLIDING_WINDOW
WebBypassVsyncCondition: NONE SCROLLBY_FROM_ZERO_OFFSET
WebCaptureMode: HOME_SCREEN
WebDarkMode: Off On Auto
WebElementType: IMAGE=1 LINK
WebKeyboardAvoidMode: RESIZE_VISUAL RESIZE_CONTENT OVERLAYS_CONTENT
WebLayoutMode: NONE FIT_CONTENT
WebNavigationType: UNKNOWN MAIN_FRAME_NEW_ENTRY MAIN_FRAME_EXISTING_ENTRY
  NAVIGATION_TYPE_NEW_SUBFRAME=4 NAVIGATION_TYPE_AUTO_SUBFRAME
WebResponseType: LONG_PRESS=1
Week: Mon Tue Wed Thur Fri Sat Sun
WidthBreakpoint: WIDTH_XS WIDTH_SM WIDTH_MD WIDTH_LG WIDTH_XL
WordBreak: NORMAL BREAK_ALL BREAK_WORD HYPHENATION
XComponentType: SURFACE COMPONENT TEXTURE NODE`

function parseEnum(members: string[]): Readonly<Record<string, number | string>> {
  let next = 0
  const entries = members.map((member) => {
    const [name = '', given = String(next)] = member.split('=')
    const value = Number.isNaN(Number(given)) ? given : Number(given)
    next = Number(value) + 1
    return [name, value] as const
  })
  return Object.fromEntries(entries)
}

export const ENUMS: Readonly<Record<string, ReturnType<typeof parseEnum>>> = Object.fromEntries(
  TABLE.trim()
    .split(/\n(?! )/)
    .map((line) => {
      const [name = '', ...members] = line.split(/:?\s+/)
      return [name, parseEnum(members)]
    }),
)

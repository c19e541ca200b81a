/** The platform's components. The compiler needs their names to parse a page. */
export const COMPONENT_NAMES: readonly string[] = `
  AbilityComponent AlphabetIndexer Badge Blank Button CalendarPicker Canvas Checkbox CheckboxGroup
  Circle Column ColumnSplit Component3D ContainerSpan ContentSlot Counter DataPanel DatePicker
  Divider Ellipse EmbeddedComponent Flex FlowItem FolderStack ForEach FormLink Gauge Grid GridCol
  GridContainer GridItem GridRow Hyperlink Image ImageAnimator ImageSpan IndicatorComponent
  LazyForEach LazyVGridLayout Line List ListItem ListItemGroup LoadingProgress Marquee Menu
  MenuItem MenuItemGroup NavDestination NavRouter Navigation Navigator NodeContainer
  PageTransitionEnter PageTransitionExit Panel Particle PasteButton Path PatternLock Polygon
  Polyline Progress QRCode Radio Rating Rect Refresh RelativeContainer Repeat RichEditor RichText
  Row RowSplit SaveButton Scroll ScrollBar Search Select Shape SideBarContainer Slider Span Stack
  Stepper StepperItem Swiper SymbolGlyph SymbolSpan TabContent Tabs Text TextArea TextClock
  TextInput TextPicker TextTimer TimePicker Toggle ToolBarItem Video WaterFlow Web WithTheme
  XComponent`
  .trim()
  .split(/\s+/)

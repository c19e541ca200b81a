import { Behaviour, type BehaviourClass } from './behaviour.js'
import { Canvas } from './canvas.js'
import {
  Checkbox,
  CheckboxGroup,
  MenuItem,
  Radio,
  Rating,
  Slider,
  TextInput,
  Toggle,
} from './inputs.js'
import { ForEach, LazyForEach, Repeat } from './loops.js'
import { NavDestination, Navigation } from '../navigation/navigation.js'
import { Swiper, TabContent, Tabs } from './pagers.js'
import { DatePicker, Select, TextPicker, TimePicker } from './pickers.js'
import { ListItem, ListItemGroup, Refresh, Scrollable } from './scrolling.js'
import { TextTimer } from './text-timer.js'

class Marquee extends Behaviour {
  override text(): string {
    return this.read(this.node.options.src)
  }
}

class Progress extends Behaviour {
  override value(): unknown {
    return this.node.attribute('value') ?? this.node.options.value
  }
}

const BEHAVIOURS: Partial<Record<string, BehaviourClass>> = {
  Canvas,
  Checkbox,
  CheckboxGroup,
  DatePicker,
  ForEach,
  LazyForEach,
  ListItem,
  ListItemGroup,
  Marquee,
  MenuItem,
  NavDestination,
  Navigation,
  Progress,
  Radio,
  Rating,
  Refresh,
  Repeat,
  Select,
  Slider,
  Swiper,
  TabContent,
  Tabs,
  TextInput,
  TextPicker,
  TextTimer,
  TimePicker,
  Toggle,
  CalendarPicker: DatePicker,
  Search: TextInput,
  TextArea: TextInput,
  Grid: Scrollable,
  List: Scrollable,
  Scroll: Scrollable,
  WaterFlow: Scrollable,
}

/** One of the platform's components, as the global of its name. */
export class Builtin {
  readonly Behaviour: BehaviourClass | undefined

  constructor(readonly type: string) {
    this.Behaviour = BEHAVIOURS[type]
  }
}

export { type CalendarRule } from './calendar.js'

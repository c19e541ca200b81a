import { reminderAgentManager as reminders } from '@kit.BackgroundTasksKit'

export interface Alarm {
  id: number
  time: string
  title: string
}

const twoDigits = (value: number): string => String(value).padStart(2, '0')

/** Sets an alarm for a time such as 07:30, on every weekday. */
export async function addAlarm(time: string, title: string): Promise<number> {
  const match = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(time)
  if (match === null) {
    throw new Error(`${time} 不是时间`)
  }
  const request: reminders.ReminderRequestAlarm = {
    reminderType: reminders.ReminderType.REMINDER_TYPE_ALARM,
    hour: Number(match[1]),
    minute: Number(match[2]),
    daysOfWeek: [1, 2, 3, 4, 5],
    title,
    content: time,
    snoozeTimes: 1,
    timeInterval: 300,
    actionButton: [{ title: '关闭', type: reminders.ActionButtonType.ACTION_BUTTON_TYPE_CLOSE }],
  }
  return reminders.publishReminder(request)
}

export async function listAlarms(): Promise<Alarm[]> {
  const all = await reminders.getAllValidReminders()
  return all.map((info): Alarm => {
    const request = info.reminderReq as reminders.ReminderRequestAlarm
    const time = `${twoDigits(request.hour)}:${twoDigits(request.minute)}`
    return { id: info.reminderId, time, title: request.title ?? '' }
  })
}

export async function removeAlarm(id: number): Promise<void> {
  await reminders.cancelReminder(id)
}

import { afterEach, beforeAll, describe, expect, it } from '@ohos/hypium'
import { currentDevice } from 'ohkits/testing'
import { addAlarm, listAlarms, removeAlarm } from '../../../main/ets/Alarms'

const MINUTE = 60_000
const MONDAY_AT_SEVEN = Date.parse('2027-03-01T07:00+08:00')

export default function alarmTests() {
  const device = currentDevice()
  const titles = () => device.notifications.list().map((each) => each.title)

  describe('alarms', () => {
    beforeAll(async () => {
      await device.clock.set(MONDAY_AT_SEVEN)
      await device.app('com.example.alarm').launch()
      await device.screen.click('允许')
    })

    afterEach(async () => {
      for (const alarm of await listAlarms()) {
        await removeAlarm(alarm.id)
      }
    })

    it('rings at its time, and not before', 0, async () => {
      await addAlarm('07:30', '起床')
      await device.clock.advance(29 * MINUTE)
      expect(titles()).assertDeepEquals([])
      await device.clock.advance(MINUTE)
      expect(titles()).assertDeepEquals(['起床'])
    })

    it('can be set on the screen', 0, async () => {
      await device.screen.type('time', '8:05')
      await device.screen.type('title', '出门')
      await device.screen.click('添加')
      expect(device.screen.texts()).assertContain('08:05')
    })

    it('refuses what is not a time', 0, async () => {
      await device.screen.type('time', '25:00')
      await device.screen.click('添加')
      expect(device.screen.texts()).assertContain('25:00 不是时间')
    })
  })
}

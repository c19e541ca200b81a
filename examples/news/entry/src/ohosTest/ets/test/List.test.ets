import { beforeAll, describe, expect, it } from '@ohos/hypium'
import { currentDevice } from 'ohkits/testing'
import { Headline, HEADLINES_URL } from '../../../main/ets/Headlines'

const HEADLINES: Headline[] = [{ id: 1, title: '今日有雪' }, { id: 2, title: '地铁新线开通' }]

export default function headlineTests() {
  const device = currentDevice()

  describe('headlines', () => {
    beforeAll(async () => {
      device.network.route(HEADLINES_URL, { body: HEADLINES })
      await device.app('com.example.news').launch()
    })

    it('are listed', 0, () => {
      expect(device.screen.texts()).assertDeepEquals(['共 2 条', '刷新', '今日有雪', '地铁新线开通'])
      expect(device.network.requests()[0].url).assertEqual(HEADLINES_URL)
    })

    it('wait for a slow reply', 0, async () => {
      device.network.route(HEADLINES_URL, { body: HEADLINES, delayMs: 3000 })
      await device.screen.click('刷新')
      await device.clock.advance(2999)
      expect(device.screen.texts()).assertContain('加载中')
      await device.clock.advance(1)
      expect(device.screen.texts()).assertContain('共 2 条')
    })

    it('give up after ten seconds', 0, async () => {
      device.network.route(HEADLINES_URL, { body: HEADLINES, delayMs: 60_000 })
      await device.screen.click('刷新')
      await device.clock.advance(10_000)
      expect(device.screen.texts()).assertContain('请求超时')
    })

    it('fail offline, and load once back online', 0, async () => {
      device.network.route(HEADLINES_URL, { body: HEADLINES })
      await device.network.set('none')
      await device.screen.click('刷新')
      expect(device.screen.texts()).assertContain('加载失败')
      await device.network.set('wifi')
      await device.screen.click('刷新')
      expect(device.screen.texts()).assertContain('共 2 条')
    })
  })
}

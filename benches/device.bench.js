import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { createDevice } from 'ohkits/testing'

import { ROOT } from '../__test__/support/process.js'
import { MAIN, projectFiles, writeFiles } from '../__test__/support/project.js'
import { compare, median, timed } from './harness.js'

const ALARM = path.join(ROOT, 'examples/alarm')

const page = (rows) => `@Observed class Item { count: number = 0 }
@Component struct RowView {
  @ObjectLink item: Item
  build() { Button('' + this.item.count).onClick(() => this.item.count++) }
}
@Entry @Component struct Index {
  @State items: Item[] = Array.from({ length: ${rows} }, () => new Item())
  build() { List() { ForEach(this.items, (item: Item) => { ListItem() { RowView({ item }) } }, (_: Item, at: number) => '' + at) } }
}`

async function clicking(rows) {
  const device = await createDevice()
  const project = writeFiles(
    path.join(device.dataDir, 'project'),
    projectFiles({ [`${MAIN}/ets/pages/Index.ets`]: page(rows) }),
  )
  await (await device.install(project)).launch()
  const button = device.screen.find({ type: 'Button', index: rows / 2 })
  const trial = timed(async () => {
    for (let click = 0; click < 2000; click++) await button.click()
  })
  return { device, trial }
}

async function firstResult() {
  const start = performance.now()
  const child = spawn(process.execPath, [path.join(ROOT, 'dist/cli/main.js'), 'test', ALARM])
  await once(child.stdout, 'data')
  const elapsed = performance.now() - start
  await once(child, 'close')
  return elapsed
}

async function report(title, trial) {
  const costs = []
  for (let round = 0; round < 10; round++) costs.push(await trial())
  console.log(`          ${title}: ${median(costs.slice(1)).toPrecision(3)} ms`)
}

await report(
  'a fresh device, with the alarm app installed, and closed',
  timed(async () => {
    const device = await createDevice()
    await device.install(ALARM)
    await device.close()
  }),
)
await report('first result of a warm "ohkits test"', firstResult)

const [small, large] = [await clicking(1000), await clicking(10_000)]
await compare('growth of 2,000 state changes, from 1,000 rows', {
  ours: small.trial,
  peer: large.trial,
  peerName: 'with 10,000',
})
await Promise.all([small.device.close(), large.device.close()])

import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'

import { networkOf, readPower } from '../../dist/device/conditions/host.js'
import { scratchDir } from '../support/scratch.js'

function powerOf(t, supplies) {
  const folder = scratchDir(t)
  for (const [name, fields] of Object.entries(supplies)) {
    mkdirSync(path.join(folder, name))
    for (const [field, value] of Object.entries(fields))
      writeFileSync(path.join(folder, name, field), `${value}\n`)
  }
  return readPower(folder)
}

test("a host's battery is read, and a mouse's is not", (t) => {
  const mouse = { type: 'Battery', scope: 'Device', capacity: 5 }
  const laptop = { BAT0: { type: 'Battery', capacity: 40 }, AC: { type: 'Mains', online: 0 } }
  t.deepEqual(powerOf(t, { ...laptop, mouse }), {
    batteryLevel: 40,
    hasBattery: true,
    charger: 'none',
  })
  t.deepEqual(powerOf(t, { mouse }), { batteryLevel: 100, hasBattery: false, charger: 'ac' })
})

test("a host's network is told by its interfaces, apart from local bridges", (t) => {
  t.is(networkOf(['docker0', 'wlan0']), 'wifi')
  t.is(networkOf(['docker0']), 'none')
})

import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import test from 'ava'

import { run } from '../support/process.js'
import { writeFiles } from '../support/project.js'
import { scratchDir } from '../support/scratch.js'

const runGenerator = async (...args) =>
  run(process.execPath, ['scripts/generate-catalogue.js', ...args])

const BASE_SDK = {
  'api/@ohos.tea.d.ts': `
    import Vessel from './kitchen/Vessel'
    /*** if arkts 1.2 */
    import Vessel from './static/Vessel'
    /*** endif */
    /** Words that the catalogue must not keep. @syscap Tea.Core */
    declare namespace tea {
      enum Kind { GREEN, BLACK = 5, WHITE }
      enum Flag { HOT = 1 << 4, SWEET = HOT | Kind.BLACK, COLD = -1, NAMED = 'n', ODD = secret() }
      const CUPS = 0o10
      const LEAVES = 2n
      const origin: string
      /**
       * @systemapi
       */
      /**
       * @syscap Tea.Brewing
       * @throws { BusinessError } 7002 - No water.
       */
      function brew(): void
      /** @systemapi */
      function brew(strength: number): void
      /** @systemapi */
      function confiscate(): void
      /** @arkts 1.2 */
      function infuse(): void
      class Pot extends Vessel {
        constructor(size: number)
        static readonly LIDS = 1
        static make(): Pot
        private secret: string
        lid?: string
        size: number
        pour(): void
        pour(cups: number): void
        /** @systemapi */
        seal(): void
      }
    }
    export default tea`,
  'api/@ohos.tea.d.ets': 'declare namespace tea { function twin(): void }',
  'api/kitchen/Vessel.d.ts': 'export default abstract class Vessel { fill(): void }',
  'api/@ohos.Tray.d.ets': '@Component export declare struct Tray { @Prop cups: number }',
  'api/@internal/component/ets/common.d.ts': `
    declare const State: PropertyDecorator
    declare class CommonMethod<T> { width(value: number): T }`,
  'api/@internal/component/ets/cup.d.ts': `
    import { CommonMethod } from './common'
    interface CupInterface { (): CupAttribute }
    declare class CupAttribute extends CommonMethod<CupAttribute> { handle(): CupAttribute }
    declare const Cup: CupInterface`,
  'api/device-define/default.json': { SysCaps: ['Tea.Core'] },
  'kits/@kit.TeaKit.d.ts': `
    import tea from '@ohos.tea'
    import { Tray as TeaTray } from '@ohos.Tray'
    export { tea, TeaTray }`,
}

const SECOND_SDK = {
  'api/@hms.milk.d.ts': 'export function froth(): void',
  'api/device-define/phone-hmos.json': { SysCaps: ['Milk'] },
}

test('the generator keeps the facts of each SDK folder', async (t) => {
  const out = writeFiles(scratchDir(t), { 'modules/@ohos.stale.json': '{}' })
  const folders = [BASE_SDK, SECOND_SDK].map((files) => writeFiles(scratchDir(t), files))
  t.like(await runGenerator('--out', out, ...folders), { code: 0, stderr: '' })
  const read = (name) => JSON.parse(readFileSync(path.join(out, `${name}.json`), 'utf8'))

  t.deepEqual(read('modules/@ohos.tea'), {
    errors: [7002],
    members: {
      default: '@ohos.tea#tea',
      tea: {
        kind: 'namespace',
        capability: 'Tea.Core',
        members: {
          Kind: { kind: 'enum', values: { GREEN: 0, BLACK: 5, WHITE: 6 } },
          Flag: { kind: 'enum', values: { HOT: 16, SWEET: 21, COLD: -1, NAMED: 'n', ODD: null } },
          CUPS: { kind: 'constant', value: 8 },
          LEAVES: { kind: 'constant', bigint: '2' },
          origin: { kind: 'constant' },
          brew: { kind: 'function', capability: 'Tea.Brewing' },
          confiscate: { kind: 'function', system: true },
          Pot: {
            kind: 'class',
            takesArguments: true,
            extends: ['kitchen/Vessel#default'],
            methods: ['pour', 'seal'],
            properties: ['size'],
            optional: ['lid'],
            systemMembers: ['seal'],
            statics: { LIDS: { kind: 'constant', value: 1 }, make: { kind: 'function' } },
          },
        },
      },
    },
  })
  t.deepEqual(read('modules/kitchen/Vessel').members, {
    Vessel: { kind: 'class', abstract: true, methods: ['fill'] },
    default: 'kitchen/Vessel#Vessel',
  })
  t.like(read('modules/@ohos.Tray').members.Tray, { kind: 'struct', properties: ['cups'] })
  t.like(read('modules/globals').members, {
    State: { kind: 'decorator' },
    Cup: { kind: 'component', attributes: 'globals#CupAttribute' },
    CupAttribute: { extends: ['globals#CommonMethod'], methods: ['handle'] },
  })
  t.deepEqual(read('modules/@kit.TeaKit').members, {
    tea: '@ohos.tea#default',
    TeaTray: '@ohos.Tray#Tray',
  })
  t.deepEqual(read('modules/@hms.milk').members, { froth: { kind: 'function' } })
  t.deepEqual(read('devices'), { phone: ['Milk', 'Tea.Core'] })
  t.false(readdirSync(path.join(out, 'modules')).includes('@ohos.stale.json'))
})

test('a folder that is no SDK is refused, and the catalogue stays', async (t) => {
  const out = writeFiles(scratchDir(t), { 'modules/@ohos.kept.json': '{}' })
  const { code, stderr } = await runGenerator('--out', out, scratchDir(t))
  t.is(code, 1)
  t.regex(stderr, /is no SDK folder/)
  t.deepEqual(readdirSync(path.join(out, 'modules')), ['@ohos.kept.json'])
})

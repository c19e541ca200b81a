import test from 'ava'

import { parseEasing } from '../../dist/arkui/animators/easing.js'
import { launchButtons } from '../support/buttons.js'

const UI = 'this.getUIContext()'
const watched = (id) => `.id('${id}').onFocus(() => log('+${id}')).onBlur(() => log('-${id}'))`

test('the focus moves by default, by request and by touch, and is lost', async (t) => {
  const { screen, values } = await launchButtons(
    t,
    {
      request: `log(focusControl.requestFocus('form'))`,
      clear: `${UI}.getFocusController().clearFocus()`,
      stop: 'this.field.stopEditing()',
      disable: 'this.isOn = false',
      refused: `for (const id of ['plain', 'barred', 'none'])
        try { ${UI}.getFocusController().requestFocus(id) } catch ({ code }) { log(code) }`,
    },
    {
      members: '@State isOn: boolean = true; field = new TextInputController()',
      content: `TextInput({ controller: this.field }).defaultFocus(true).enabled(this.isOn)${watched('a')}
        Row() { Text('t').id('plain'); TextInput()${watched('b')}.onEditChange(log) }${watched('form')}
        Row() { Button('x').id('barred') }.focusable(false)`,
    },
  )
  t.deepEqual(values(), ['+a'])
  for (const [label, expected] of [
    ['request', ['-a', '+form', '+b', true, true]],
    ['clear', ['-b', false, '-form']],
    ['a', ['+a']],
    ['stop', ['-a']],
    ['refused', [150001, 150002, 150003]],
  ]) {
    await screen.click(label)
    t.deepEqual(values(), expected, label)
  }
  await screen.type('a', 'text')
  await screen.click('disable')
  t.deepEqual(values(), ['+a', '-a'])
})

test('an animator plays, pauses, turns back and repeats on the clock', async (t) => {
  const { screen, device, values } = await launchButtons(
    t,
    {
      play: `Object.assign(this.animator, { onFrame: log, onFinish: () => log('end'), onRepeat: () => log('again'), onCancel: () => log('off') }).play()`,
      pause: 'this.animator.pause()',
      reverse: 'this.animator.reverse()',
      cancel: 'this.animator.cancel()',
      finish: 'this.animator.finish()',
      twice: `this.animator.reset({ ...this.options, duration: 32, delay: 32, iterations: 2, direction: 'alternate' })`,
    },
    {
      members: `options = { duration: 64, easing: 'linear', delay: 0, fill: 'forwards', direction: 'normal', iterations: 1, begin: 0, end: 100 }
        animator = ${UI}.createAnimator(this.options)`,
    },
  )
  for (const [labels, ms, expected] of [
    [['play'], 48, [25, 50, 75]],
    [['pause'], 100, []],
    [['reverse'], 100, [50, 25, 0, 'end']],
    [['play', 'cancel'], 100, [0, 'off']],
    [['play', 'finish'], 100, [100, 'end']],
    [['twice', 'play'], 200, [0, 50, 100, 'again', 50, 0, 'end']],
  ]) {
    for (const label of labels) await screen.click(label)
    await device.clock.advance(ms)
    t.deepEqual(values(), expected, labels.join())
  }
})

test('a context finds the page of a component, and closes its menus', async (t) => {
  const { screen, device, values } = await launchButtons(
    t,
    {
      ask: `log([this.getUniqueId(), -1].map((id) => ${UI}.getPageInfoByUniqueId(id).routerPageInfo?.name))
        log(${UI}.getNavigationInfoByUniqueId(this.getUniqueId()) === undefined)
        setTimeout(() => ${UI}.getContextMenuController().close(), 10)`,
    },
    { content: `Text('more').bindMenu([{ value: 'copy', action: () => {} }])` },
  )
  for (const label of ['ask', 'more']) await screen.click(label)
  t.deepEqual(values(), [['pages/Index', null], true])
  t.deepEqual(screen.texts(), ['ask', 'more', 'copy'])
  await device.clock.advance(10)
  t.deepEqual(screen.texts(), ['ask', 'more'])
})

test('curves give their known values', (t) => {
  const halfway = (name) => Number(parseEasing(name).at(0.5).toFixed(3))
  t.deepEqual(
    [
      'ease',
      'unknown',
      'ease-in',
      'cubic-bezier(0, 0, 1, 1)',
      'steps(3, start)',
      'steps(3,end)',
    ].map(halfway),
    [0.802, 0.802, 0.315, 0.5, 0.667, 0.333],
  )
  const { at, durationMs } = parseEasing('interpolating-spring(0, 1, 100, 20)')
  t.true(Math.abs(at(100 / durationMs) - (1 - 2 / Math.E)) < 0.001)
})

test('key frames and frame callbacks keep to the clock, and settings are kept', async (t) => {
  const { screen, device, values } = await launchButtons(
    t,
    {},
    {
      pages: {
        Index: `import { Animator, FrameCallback, KeyboardAvoidMode, SimpleAnimatorOptions } from '@kit.ArkUI'
        function log(value) { console.log(JSON.stringify(value)) }
        class Next extends FrameCallback { onFrame() { log('frame') } }
        @Entry @Component struct Index { build() { Button('go').onClick(() => {
          const ui = ${UI}
          ui.setKeyboardAvoidMode(KeyboardAvoidMode.RESIZE)
          log([ui.getKeyboardAvoidMode(), ui.isAvailable()])
          ui.keyframeAnimateTo({ iterations: 2, onFinish: () => log('end') }, [1, 2].map((at) => ({ duration: 50, event: () => log(at) })))
          ui.postFrameCallback(new Next())
          ui.postDelayedFrameCallback(new Next(), 200)
          const animator = Animator.create(new SimpleAnimatorOptions(3, 7).duration(16).direction(PlayMode.Reverse).fill(FillMode.Both))
          animator.onFrame = log
          animator.play()
        }) } }`,
      },
    },
  )
  await screen.click('go')
  await device.clock.advance(199)
  t.deepEqual(values(), [[1, true], 1, 2, 'frame', 3])
  await device.clock.advance(17)
  t.deepEqual(values(), ['end', 'frame'])
})

// The inspector's page. All that comes from an app is set as text, and never parsed as HTML.

import type { Action, Card, CardAction, Snapshot, ViewNode } from './protocol.js'

const POLL_MS = 300
const token = new URLSearchParams(location.search).get('token') ?? ''
const shown = new Map<string, string>()

const byId = <Element extends HTMLElement = HTMLInputElement>(id: string) =>
  document.getElementById(id) as Element

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), { className })
  made.append(...children)
  return made
}

async function exchange(action?: Action | CardAction): Promise<void> {
  const response = await fetch('/state', {
    method: action ? 'POST' : 'GET',
    body: action && JSON.stringify(action),
    headers: { authorization: `Bearer ${token}` },
  })
  const body = (await response.json()) as Snapshot | { error: string }
  if ('error' in body) throw new Error(body.error)
  if (action) byId('error').textContent = ''
  render(body)
}

function send(action?: Action | CardAction): void {
  exchange(action).catch((error: Error) => (byId('error').textContent = error.message))
}

function field({ id, type, text, value }: ViewNode): HTMLElement {
  const input = element('input', 'node')
  if (type === 'Slider') input.type = 'range'
  input.value = String(value ?? '')
  input.placeholder = text
  input.onchange = () => {
    input.blur()
    send({ kind: 'enter', node: id, value: type === 'Slider' ? input.valueAsNumber : input.value })
  }
  return input
}

function draw(node: ViewNode): HTMLElement {
  const drawn =
    node.takes === 'text'
      ? field(node)
      : element('div', 'node', node.text, ...node.children.map(draw))
  Object.assign(drawn.style, node.style)
  drawn.dataset.type = drawn.title = node.type
  drawn.classList.toggle('on', node.value === true)
  if (node.takes !== 'click') return drawn
  drawn.role = 'button'
  drawn.onclick = (event) => {
    event.stopPropagation()
    send({ kind: 'click', node: node.id })
  }
  return drawn
}

function card({ title, detail, buttons }: Card): HTMLElement {
  const controls = buttons.map(([label, action]) =>
    Object.assign(element('button', '', label), { onclick: () => send(action) }),
  )
  return element(
    'li',
    '',
    element('div', '', element('b', '', title), element('p', '', detail)),
    ...controls,
  )
}

function addPanel(id: string, title: string): void {
  const list = Object.assign(element('ul', ''), { id })
  byId('after-panels').before(element('section', '', element('h2', '', title), list))
}

/** Redraws a part only when it has changed, and not under someone who is typing in it. */
function update<Data>(
  id: string,
  data: Data,
  redraw: (part: HTMLElement, data: Data) => void,
): void {
  const [part, json] = [byId(id), JSON.stringify(data)]
  if (shown.get(id) === json || part.querySelector('input:focus')) return
  shown.set(id, json)
  redraw(part, data)
}

function render({ screen, time, conditions, titles, lists, log }: Snapshot): void {
  byId('time').textContent = time
  update('screen', screen, (part, { width, height, windows }) => {
    Object.assign(part.style, {
      width: `${width}px`,
      height: `${height}px`,
      zoom: Math.min(1, 640 / width),
    })
    part.replaceChildren(
      ...windows.map(({ title, rect, layers }) => {
        const frame = Object.assign(
          element('div', 'window', ...layers.map((layer) => element('div', 'layer', draw(layer)))),
          { title },
        )
        for (const [side, length] of Object.entries(rect))
          frame.style.setProperty(side, `${length}px`)
        return frame
      }),
    )
  })
  update('conditions', conditions, () =>
    Object.entries(conditions).forEach(([id, value]) => (byId(id).value = String(value))),
  )
  for (const [id, title] of Object.entries(titles)) if (!byId(id)) addPanel(id, title)
  for (const [id, cards] of Object.entries(lists))
    update(id, cards, (part) => part.replaceChildren(...cards.map(card)))
  update('log', log, (part) => {
    part.textContent = log.join('\n')
    part.scrollTop = part.scrollHeight
  })
}

for (const button of document.querySelectorAll<HTMLElement>('[data-ms]'))
  button.onclick = () => send({ kind: 'advance', ms: Number(button.dataset.ms) })
byId('back').onclick = () => send({ kind: 'back' })
byId('level').onchange = byId('charger').onchange = () =>
  send({ kind: 'battery', level: byId('level').valueAsNumber, charger: byId('charger').value })
byId('network').onchange = () => send({ kind: 'network', network: byId('network').value })
setInterval(send, POLL_MS)
send()

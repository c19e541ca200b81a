import { BusinessError } from '../../../device/business-error.js'
import { type Attribute, EventType, type Token, Tokenizer } from '../xml/tokens.js'

export interface XmlNode {
  type: 'element' | 'text' | 'cdata' | 'comment' | 'instruction' | 'doctype'
  name: string
  text: string
  attributes: Attribute[]
  children: XmlNode[]
}

const SYNTAX_ERROR = 10200002

const syntaxError = (message: string) => new BusinessError(SYNTAX_ERROR, `Syntax Error. ${message}`)

function node(type: XmlNode['type'], parts: Partial<XmlNode>): XmlNode {
  return { type, name: '', text: '', attributes: [], children: [], ...parts }
}

/** The platform drops prefixes, and the attributes that declare them. */
function element({ name, attributes }: Token): XmlNode {
  const local = (qualified: string) => qualified.slice(qualified.indexOf(':') + 1)
  const own = attributes.filter(([key]) => !/^xmlns(?::|$)/.test(key))
  return node('element', {
    name: local(name),
    attributes: own.map(([key, value]) => [local(key), value]),
  })
}

function nodeOf(token: Token): XmlNode | undefined {
  const { text } = token
  switch (token.type) {
    case EventType.START_TAG:
      return element(token)
    case EventType.TEXT:
    case EventType.WHITESPACE:
    case EventType.ENTITY_REFERENCE:
      return node('text', { text })
    case EventType.CDSECT:
      return node('cdata', { text })
    case EventType.COMMENT:
      return node('comment', { text })
    case EventType.DOCDECL:
      return node('doctype', { text: /[^\s[]+/.exec(text)?.[0] ?? '' })
    case EventType.INSTRUCTION: {
      const [, name = '', instruction = ''] = /^(\S*)\s*(.*)$/s.exec(text) ?? []
      return node('instruction', { name, text: instruction })
    }
    default:
      return undefined
  }
}

/** `root` has no name, and holds all that is at the top of the document. */
export function readDocument(xml: string): { declaration: Attribute[] | undefined; root: XmlNode } {
  const tokenizer = new Tokenizer(xml.trim(), syntaxError)
  const root = node('element', {})
  const open: XmlNode[] = []
  for (const token of tokenizer.tokens()) {
    if (token.type === EventType.END_TAG) open.pop()
    const next = nodeOf(token)
    if (next === undefined) continue
    const { children } = open.at(-1) ?? root
    const previous = children.at(-1)
    if (next.type === 'text' && previous?.type === 'text') previous.text += next.text
    else children.push(next)
    if (next.type === 'element') open.push(next)
  }
  if (open.length > 0) tokenizer.fail(`<${open.at(-1)?.name}> is not closed`)
  return { declaration: tokenizer.declaration, root }
}

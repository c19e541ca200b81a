import * as v from 'valibot'

import { Api, lenient } from '../../../device/operation.js'
import { processInScope } from '../../../device/process.js'
import { isBlank } from '../xml/tokens.js'
import { readDocument, type XmlNode } from './document.js'

export * as default from './index.js'

const flag = lenient(v.boolean())
const key = (name: string) => v.optional(v.fallback(v.pipe(v.string(), v.nonEmpty()), name), name)

const OPTIONS = v.object({
  trim: flag,
  ignoreDeclaration: flag,
  ignoreInstruction: flag,
  ignoreAttributes: flag,
  ignoreComment: flag,
  ignoreCDATA: flag,
  ignoreDoctype: flag,
  ignoreText: flag,
  declarationKey: key('_declaration'),
  instructionKey: key('_instruction'),
  attributesKey: key('_attributes'),
  textKey: key('_text'),
  cdataKey: key('_cdata'),
  doctypeKey: key('_doctype'),
  commentKey: key('_comment'),
  parentKey: key('_parent'),
  typeKey: key('_type'),
  nameKey: key('_name'),
  elementsKey: key('_elements'),
})

export type ConvertOptions = v.InferInput<typeof OPTIONS>
type Converted = Record<string, unknown>
type Settings = v.InferOutput<typeof OPTIONS> & { isFast: boolean; namesParents: boolean }

const IGNORED_BY = {
  instruction: 'ignoreInstruction',
  comment: 'ignoreComment',
  cdata: 'ignoreCDATA',
  doctype: 'ignoreDoctype',
  text: 'ignoreText',
} as const
const SPELLED: Record<string, string> = {
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\v': '\\v',
}

const api = new Api('ConvertXML')

/** Parents came with API 13, and an app of the FA model keeps the results from before it. */
const isFaModel = () => processInScope()?.app.modules.some(({ model }) => model === 'fa') ?? false

function isKept({ type, text }: XmlNode, settings: Settings): boolean {
  return (
    type === 'element' ||
    !(settings[IGNORED_BY[type]] === true || (type === 'text' && isBlank(text)))
  )
}

function contentOf({ type, text }: XmlNode, { trim, isFast }: Settings): string {
  if (type === 'text' && trim) return text.replace(/^ +|(?<! ) +$/g, '')
  if (type === 'cdata' && !isFast)
    return text.replace(/[\\\n\r\t\v]/g, (each) => SPELLED[each] ?? each)
  return type === 'text' ? text : text.replace(/\r\n?/g, '\n')
}

function childrenOf(parent: XmlNode, settings: Settings): Converted {
  const children = parent.children.filter((each) => isKept(each, settings))
  if (children.length === 0) return {}
  return { [settings.elementsKey]: children.map((each) => convertNode(each, parent, settings)) }
}

function convertNode(node: XmlNode, parent: XmlNode, settings: Settings): Converted {
  const { type, name, attributes } = node
  const head = {
    [settings.typeKey]: type,
    ...(name !== '' && { [settings.nameKey]: name }),
    ...(name !== '' &&
      parent.name !== '' &&
      settings.namesParents && { [settings.parentKey]: parent.name }),
  }
  if (type !== 'element') return { ...head, [settings[`${type}Key`]]: contentOf(node, settings) }
  const hasAttributes = attributes.length > 0 && !settings.ignoreAttributes
  return {
    ...head,
    ...(hasAttributes && { [settings.attributesKey]: Object.fromEntries(attributes) }),
    ...childrenOf(node, settings),
  }
}

function convert(member: string, args: unknown[], { isFast }: { isFast: boolean }): Converted {
  const [xml, options] = api.parse(member, [v.string(), v.nullish(OPTIONS, {})], args)
  const settings = { ...options, isFast, namesParents: !isFaModel() }
  const { declaration, root } = readDocument(xml)
  const attributes = declaration?.filter(([name]) => name !== 'standalone')
  return {
    ...(attributes &&
      !options.ignoreDeclaration && {
        [options.declarationKey]:
          attributes.length === 0
            ? {}
            : { [options.attributesKey]: Object.fromEntries(attributes) },
      }),
    ...childrenOf(root, settings),
  }
}

export class ConvertXML {
  convert(xml: string, options?: ConvertOptions): object {
    return convert('convert', [xml, options], { isFast: false })
  }

  convertToJSObject(xml: string, options?: ConvertOptions): object {
    return convert('convertToJSObject', [xml, options], { isFast: false })
  }

  fastConvertToJSObject(xml: string, options?: ConvertOptions): object {
    return convert('fastConvertToJSObject', [xml, options], { isFast: true })
  }
}

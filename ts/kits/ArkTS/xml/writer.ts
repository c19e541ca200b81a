import * as v from 'valibot'

import { BusinessError, parameterError } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { NAME } from './tokens.js'

export type Fault = 'position' | 'empty' | 'unmatched'

const WHOLE_NAME = new RegExp(`^${NAME.source}$`, 'u')
const ESCAPES: Record<string, string> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  "'": '&apos;',
  '"': '&quot;',
}

const api = new Api('XmlSerializer')
const escape = (text: string) =>
  text.replace(/[<>&'"]/g, (character) => ESCAPES[character] ?? character)

/** What the two serializers share. A call that throws writes nothing. */
export abstract class XmlWriter {
  readonly #open: { name: string; prefix: string }[] = []
  #last: 'nothing' | 'declaration' | 'start tag' | 'text' | 'markup' = 'nothing'
  /** For the next element. */
  #namespaces: { prefix: string; attribute: string }[] = []
  /** What the open start tag still lacks before its `>`. */
  #tagEnd = ''

  protected constructor(
    private readonly encoding: string,
    private readonly afterDeclaration: string,
  ) {}

  setDeclaration(): void {
    if (this.#last !== 'nothing') throw this.#fault('position', 'The declaration must come first.')
    this.write(`<?xml version="1.0" encoding="${this.encoding}"?>`)
    this.#last = 'declaration'
  }

  setNamespace(prefix: string, namespace: string): void {
    this.#name('setNamespace', prefix)
    const attribute = ` xmlns:${prefix}="${escape(this.#text('setNamespace', namespace))}"`
    this.write(this.#closing())
    this.#namespaces.push({ prefix, attribute })
    this.#last = 'markup'
  }

  startElement(name: string): void {
    this.#name('startElement', name)
    const prefix = (this.#namespaces.at(-1) ?? this.#open.at(-1))?.prefix ?? ''
    const qualified = prefix === '' ? name : `${prefix}:${name}`
    this.write(
      `${this.#last === 'declaration' ? this.afterDeclaration : this.#nextLine()}<${qualified}`,
    )
    this.#open.push({ name: qualified, prefix })
    this.#tagEnd = this.#namespaces
      .splice(0)
      .map((each) => each.attribute)
      .join('')
    this.#last = 'start tag'
  }

  setAttributes(name: string, value: string): void {
    this.#name('setAttributes', name)
    api.parse('setAttributes', [v.string(), v.string()], [name, value])
    if (this.#last !== 'start tag')
      throw this.#fault('position', 'An attribute must follow the start of an element.')
    this.write(` ${name}="${escape(value)}"`)
  }

  endElement(): void {
    const element = this.#open.at(-1)
    if (element === undefined) throw this.#fault('unmatched', 'No element is open.')
    const before = this.#last === 'text' ? '' : this.#nextLine(this.#open.length - 1)
    this.write(this.#last === 'start tag' ? `${this.#tagEnd}/>` : `${before}</${element.name}>`)
    this.#open.pop()
    this.#last = 'markup'
  }

  addEmptyElement(name: string): void {
    this.#markup(`<${this.#name('addEmptyElement', name)}/>`)
  }

  setText(text: string): void {
    this.write(this.#closing() + escape(this.#text('setText', text)))
    this.#last = 'text'
  }

  setComment(text: string): void {
    if (this.#text('setComment', text).includes('-->'))
      throw parameterError("A comment cannot contain '-->'.")
    this.#markup(`<!--${text}-->`)
  }

  setDocType(text: string): void {
    this.#markup(`<!DOCTYPE ${this.#text('setDocType', text)}>`)
  }

  protected writeCdata(member: string, text: string): void {
    this.#markup(`<![CDATA[${this.#text(member, text).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`)
  }

  #markup(markup: string): void {
    this.write(this.#nextLine() + markup)
    this.#last = 'markup'
  }

  #closing(): string {
    return this.#last === 'start tag' ? `${this.#tagEnd}>` : ''
  }

  #nextLine(depth = this.#open.length): string {
    return this.#last === 'nothing' ? '' : `${this.#closing()}\r\n${'  '.repeat(depth)}`
  }

  #text(member: string, text: string): string {
    api.parse(member, [v.string()], [text])
    if (text === '') throw this.#fault('empty', `The argument of ${member} cannot be empty.`)
    return text
  }

  #name(member: string, name: string): string {
    if (!WHOLE_NAME.test(this.#text(member, name)))
      throw parameterError(`'${name}' is not an XML name.`)
    return name
  }

  #fault(fault: Fault, message: string): BusinessError {
    return new BusinessError(this.codeOf(fault), message)
  }

  protected abstract write(text: string): void
  protected abstract codeOf(fault: Fault): number
}

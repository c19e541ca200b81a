import { parameterError } from '../../device/business-error.js'
import { complete } from '../../device/stand-ins.js'
import { Builtin } from '../components/builtin.js'
import { uiGlobals } from '../globals/index.js'
import type { Chain } from '../tree/attributes.js'
import { FrameNode, makeModifiable, refresh } from './frame-node.js'

class TypedFrameNode extends FrameNode {
  get attribute(): Chain {
    return this.commonAttribute
  }

  /** Takes what the component takes in `build`. */
  initialize(...args: unknown[]): Chain {
    this.$node.setArgs(args)
    refresh(this.$node)
    return this.attribute
  }
}

function createNode(uiContext: unknown, type: string): TypedFrameNode {
  const component = uiGlobals()[type]
  if (!(component instanceof Builtin)) throw parameterError(`${type} is not a type of node.`)
  const node = makeModifiable(type, uiContext)
  node.behaviour = component.Behaviour && new component.Behaviour(node)
  refresh(node)
  node.behaviour?.mount?.(() => undefined)
  return new TypedFrameNode(node)
}

function getAttribute(node: FrameNode, type: string): Chain | undefined {
  return node.isModifiable() && node.getNodeType() === type ? node.commonAttribute : undefined
}

export const typeNode = complete({ createNode, getAttribute }, '@ohos.arkui.node#typeNode')

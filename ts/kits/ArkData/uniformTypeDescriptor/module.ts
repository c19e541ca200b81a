import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * as uniformTypeDescriptor from './index.js'

export default { names: ['@ohos.data.uniformTypeDescriptor'] } satisfies ModuleDeclaration

import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export default { names: ['@hms.security.securityAudit'] } satisfies ModuleDeclaration

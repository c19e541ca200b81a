// What a test device needs for a project, in one module so that it loads in one step.

export { manifestOfProject } from '../arkts/install.js'
export { readProject } from '../arkts/project/project.js'
export { findSource } from '../arkts/project/source-set.js'
export { ModuleRegistry } from '../arkts/registry.js'

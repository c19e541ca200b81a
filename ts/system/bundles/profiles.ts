import { readFileSync } from 'node:fs'

import type { App } from '../../device/app.js'
import type { Component } from '../../device/manifest.js'
import { keyOfReference } from '../../device/resources.js'
import { decodeText } from '../../util/decode.js'

/** The files that a component's metadata name as `$profile:name`, all or under one name. */
export function profileFiles(
  { resources }: App,
  { metadata, moduleName }: Pick<Component, 'metadata' | 'moduleName'>,
  name?: string,
): string[] {
  return metadata
    .filter((entry) => !name || entry.name === name)
    .map(({ resource = '' }) => resources.find(keyOfReference(resource), { moduleName }))
    .flatMap((entry) => (entry?.type === 'profile' ? [entry.value as string] : []))
}

export const readProfile = (file: string): string => decodeText(readFileSync(file))

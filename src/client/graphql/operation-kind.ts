import type { DocumentNode, OperationDefinitionNode } from 'graphql'

export type OperationKind = 'content' | 'governance' | 'gateway'

const isOperation = (definition: { kind: string }): definition is OperationDefinitionNode =>
  definition.kind === 'OperationDefinition'

/** Which API an operation is for, and the operation as that API must receive it. */
export function classify(document: DocumentNode): { kind: OperationKind; document: DocumentNode } {
  const marker = document.definitions.find(isOperation)?.directives?.[0]?.name.value
  const definitions = document.definitions.map((definition) =>
    isOperation(definition) ? { ...definition, directives: [] } : definition,
  )
  return {
    kind: marker === 'governance' || marker === 'gateway' ? marker : 'content',
    document: { ...document, definitions },
  }
}

import { Kind, type SelectionSetNode, type ValidationRule } from 'graphql'
import type { Plugin } from 'graphql-yoga'
import { badInput, QUERY_LIMITS } from './limits.ts'

/** Fragments inside fragments multiply, so a short document can ask for millions of fields. */
const rule: ValidationRule = (context) => {
  const sizes = new Map<string, number>()

  function sizeOfFragment(name: string): number {
    if (!sizes.has(name)) {
      // Ends a cycle, which another rule refuses.
      sizes.set(name, 0)
      sizes.set(name, sizeOf(context.getFragment(name)?.selectionSet))
    }
    return sizes.get(name)!
  }

  const sizeOf = (set: SelectionSetNode | undefined): number =>
    (set?.selections ?? [])
      .map((selection) =>
        selection.kind === Kind.FRAGMENT_SPREAD
          ? sizeOfFragment(selection.name.value)
          : Number(selection.kind === Kind.FIELD) + sizeOf(selection.selectionSet),
      )
      .reduce((sum, size) => sum + size, 0)

  return {
    OperationDefinition({ selectionSet }) {
      if (sizeOf(selectionSet) > QUERY_LIMITS.fields)
        context.reportError(badInput(`An operation asks for at most ${QUERY_LIMITS.fields} fields`))
    },
  }
}

export const fieldLimit: Plugin = { onValidate: ({ addValidationRule }) => addValidationRule(rule) }

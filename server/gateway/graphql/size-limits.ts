import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth'
import {
  Kind,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type SelectionSetNode,
  type ValidationRule,
} from 'graphql'
import type { Plugin } from 'graphql-yoga'
import { badInput, QUERY_LIMITS } from './limits.ts'

interface Size {
  fields: number
  aliases: number
}

const NOTHING: Size = { fields: 0, aliases: 0 }
const plus = (a: Size, b: Size): Size => ({ fields: a.fields + b.fields, aliases: a.aliases + b.aliases })

/** Fragments inside fragments multiply, so a short document can ask for millions of fields. */
const sizeRule: ValidationRule = (context) => {
  const sizes = new Map<string, Size>()
  let written = 0

  function sizeOfFragment(name: string): Size {
    if (!sizes.has(name)) {
      // Ends a cycle, which another rule refuses.
      sizes.set(name, NOTHING)
      sizes.set(name, sizeOf(context.getFragment(name)?.selectionSet))
    }
    return sizes.get(name)!
  }

  const sizeOf = (set: SelectionSetNode | undefined): Size =>
    (set?.selections ?? [])
      .map((selection) => {
        if (selection.kind === Kind.FRAGMENT_SPREAD) return sizeOfFragment(selection.name.value)
        const own = selection.kind === Kind.FIELD ? { fields: 1, aliases: selection.alias ? 1 : 0 } : NOTHING
        return plus(own, sizeOf(selection.selectionSet))
      })
      .reduce(plus, NOTHING)

  return {
    OperationDefinition({ selectionSet }) {
      const size = sizeOf(selectionSet)
      const excess = (['fields', 'aliases'] as const).find((name) => size[name] > QUERY_LIMITS[name])
      if (excess) context.reportError(badInput(`An operation asks for at most ${QUERY_LIMITS[excess]} ${excess}`))
    },
    Field() {
      if (written++ === QUERY_LIMITS.fields)
        context.reportError(badInput(`A document has at most ${QUERY_LIMITS.fields} fields`))
    },
  }
}

const depthRule = maxDepthRule({
  n: QUERY_LIMITS.depth,
  flattenFragments: true,
  propagateOnRejection: false,
  onReject: [(context, error) => context?.reportError(error)],
}) as ValidationRule

/** Each of these runs alone, and before GraphQL's own rules, whose time grows with the square of a document's size. */
export const sizeLimits: Plugin = {
  onValidate({ params: { schema, documentAST }, setResult }) {
    for (const rule of [sizeRule, depthRule]) {
      const [error] = validate(schema as GraphQLSchema, documentAST as DocumentNode, [rule])
      if (error) return setResult([error])
    }
  },
}

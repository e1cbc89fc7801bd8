/**
 * What an operation would cost, told before it runs: one for each value that its answer could hold, and more for
 * filters that look through lists. The reader's budget catches lists that turn out longer than is assumed here.
 */
import {
  getNamedType,
  getOperationAST,
  isInterfaceType,
  isObjectType,
  Kind,
  valueFromASTUntyped,
  type ExecutionArgs,
  type GraphQLNamedType,
  type SelectionSetNode,
} from 'graphql'
import type { Plugin } from 'graphql-yoga'
import { badInput, QUERY_LIMITS } from './limits.ts'

const ASSUMED_LENGTH = 10
/** A filter through one list costs this, through a list inside that one its square, and so on. */
const LIST_FILTER = 50

/** Deeper filters are refused by their own limit. Each level may be a list and an object. */
const DEEPEST = 2 * QUERY_LIMITS.filterDepth

function costOfFilter(filter: unknown, depth = 0): number {
  if (typeof filter !== 'object' || filter === null || depth > DEEPEST) return 0
  return Object.entries(filter).reduce((sum, [key, value]) => {
    const inner = costOfFilter(value, depth + 1)
    return sum + (/_(some|every|none)$/.test(key) ? LIST_FILTER * Math.max(inner, 1) : inner)
  }, 0)
}

/** The document must be valid, and within the limits of size. */
export function costOf({ schema, document, operationName, variableValues }: ExecutionArgs): number {
  const operation = getOperationAST(document, operationName)
  const defaults = (operation?.variableDefinitions ?? []).flatMap(({ variable, defaultValue }) =>
    defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)] as const] : [],
  )
  const variables = { ...Object.fromEntries(defaults), ...variableValues }
  const fragments = new Map(
    document.definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [])),
  )

  const costOfSet = (parent: GraphQLNamedType | null | undefined, set: SelectionSetNode | undefined): number =>
    (set?.selections ?? []).reduce((sum, selection) => {
      if (selection.kind !== Kind.FIELD) {
        const { typeCondition, selectionSet } =
          selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value)! : selection
        return sum + costOfSet(typeCondition ? schema.getType(typeCondition.name.value) : parent, selectionSet)
      }
      const field = isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[selection.name.value] : null
      const given = (name: string): unknown => {
        const argument = selection.arguments?.find((each) => each.name.value === name)
        return argument && valueFromASTUntyped(argument.value, variables)
      }
      const isList = field?.args.some(({ name }) => name === 'limit' || name === 'first')
      const asked = Number(given('first') ?? given('limit') ?? ASSUMED_LENGTH) || 0
      const length = isList ? Math.min(Math.max(asked, 0), QUERY_LIMITS.pageSize) : 1
      return (
        sum + 1 + costOfFilter(given('where')) + length * costOfSet(getNamedType(field?.type), selection.selectionSet)
      )
    }, 0)

  return operation ? costOfSet(schema.getRootType(operation.operation), operation.selectionSet) : 0
}

export const costLimit: Plugin = {
  onExecute({ args, setResultAndStopExecution }) {
    const cost = costOf(args)
    if (cost <= QUERY_LIMITS.cost) return
    const advice = 'ask for smaller pages, or filter through fewer lists'
    setResultAndStopExecution({
      errors: [badInput(`An operation costs at most ${QUERY_LIMITS.cost}, and this one ${cost}; ${advice}`)],
    })
  },
}

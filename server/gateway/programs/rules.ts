/** "This address may create, read, update or delete these fields of this type." Rules only ever add up. */
import { forbidden, type Context } from '../graphql/context.ts'
import { badInput } from '../graphql/limits.ts'
import { ACTIONS, fieldsFor, RECORD_TYPES, type Action } from './record-types.ts'

export const writesRules = ({ rights }: Context): boolean => rights.has('OPERATOR') || rights.has('DELEGATE')

/** The rules are read for each operation, so deleting one works on tokens that are already out. */
export async function ensureAllowed(
  context: Context,
  type: string,
  needs: Partial<Record<Action, string[]>>,
): Promise<void> {
  if (writesRules(context)) return
  const rules = await context.db
    .selectFrom('programRule')
    .select(['actions', 'fields'])
    .where('address', '=', context.program)
    .where('type', '=', type)
    .execute()
  for (const [action, fields] of Object.entries(needs)) {
    const allowed = rules.filter(({ actions }) => actions.includes(action)).flatMap((rule) => rule.fields)
    const lacking = fields.filter((field) => !allowed.includes(field))
    if (allowed.length && !lacking.length) continue
    const what = allowed.length ? `${[...new Set(lacking)].join(', ')} of ${type}` : type
    throw forbidden(`No rule lets this address ${action.toLowerCase()} ${what}`)
  }
}

export interface Grant {
  type: string
  actions: Action[]
  fields: string[]
}

/** Without fields a rule names all of today's, so that one which a later version adds is not given away. */
export function checkedGrant({ type, actions, fields }: Omit<Grant, 'fields'> & { fields?: string[] | null }): Grant {
  const described = RECORD_TYPES[type]!
  const all = Object.keys(described.fields)
  const named = fields ?? all
  const unknown = named.find((field) => !all.includes(field))
  if (unknown !== undefined) throw badInput(`${type} has no field ${JSON.stringify(unknown)}. It has ${all.join(', ')}`)
  if (!actions.length || !named.length) throw badInput('A rule needs at least one action and one field')

  for (const action of actions) {
    const [possible, verb] = [fieldsFor(described, action), action.toLowerCase()]
    if (!possible.length) throw badInput(`No program can ${verb} ${type}`)
    if (!possible.some((field) => named.includes(field)))
      throw badInput(`A rule to ${verb} ${type} needs one of these fields: ${possible.join(', ')}`)
  }
  const needed = actions.includes('DELETE')
    ? all
    : actions.includes('CREATE')
      ? fieldsFor(described, 'CREATE').filter((field) => described.fields[field]!.endsWith('!'))
      : []
  const missing = needed.filter((field) => !named.includes(field))
  if (missing.length)
    throw badInput(`Creating and deleting take a whole ${type}, so the rule must also name ${missing.join(', ')}`)

  return {
    type,
    actions: ACTIONS.filter((action) => actions.includes(action)),
    fields: all.filter((field) => named.includes(field)),
  }
}

import type { Context } from '../graphql/context.ts'

/** JSON in PostgreSQL holds neither U+0000 nor half a surrogate pair. */
const storable = (_: string, value: unknown): unknown =>
  typeof value === 'string' ? value.replace(/[\0\p{Surrogate}]/gu, '\uFFFD') : value

export async function audit({ db, rights, account, program }: Context, action: string, args: object): Promise<void> {
  await db
    .insertInto('auditEntry')
    .values({
      action,
      arguments: JSON.parse(JSON.stringify(args, storable)) as object,
      isOperator: rights.has('OPERATOR'),
      memberId: account?.membershipId,
      address: program,
    })
    .execute()
}

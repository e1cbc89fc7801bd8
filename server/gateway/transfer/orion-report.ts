/** What the parts of an import from Orion share. */
import type { Insertable, Kysely } from 'kysely'
import type { Database, Tables } from '../db/tables.ts'

export class ImportReport {
  /** How many were taken, by what they are. */
  readonly taken = new Map<string, number>()
  /** A sentence for each thing that was not. */
  readonly left: string[] = []

  took(what: string, count: number): void {
    if (count) this.taken.set(what, (this.taken.get(what) ?? 0) + count)
  }

  leftOut(what: string, count: number, why: string): void {
    if (count) this.left.push(`${what} (${count.toLocaleString('en')}): ${why}`)
  }
}

const ROWS_PER_INSERT = 1000

/** What this gateway has already stays as it is, so a second import adds nothing. Returns the rows that went in. */
export async function addRows<N extends keyof Tables>(
  tx: Database,
  table: N,
  rows: Insertable<Tables[N]>[],
): Promise<Record<string, unknown>[]> {
  const untyped = tx as unknown as Kysely<Record<string, Record<string, unknown>>>
  const added: Record<string, unknown>[] = []
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
    const some = rows.slice(start, start + ROWS_PER_INSERT) as object[]
    const insert = untyped.insertInto(table as string).values(some)
    added.push(
      ...(await insert
        .onConflict((conflict) => conflict.doNothing())
        .returningAll()
        .execute()),
    )
  }
  return added
}

/** What the operator changes while the gateway runs. Read anew each time, so that every process agrees. */
import { sql } from 'kysely'
import type { Look } from '#protocol/look.ts'
import type { Database } from '../db/tables.ts'

/** The names are stored. */
export interface Options {
  isKilled: boolean
  /** A visitor who plays a video again within this time is not counted again. */
  viewIntervalSeconds: number
  supportNewCategories: boolean
  look: Look
  /** The address that may write programs' rules besides the operator. */
  delegate: string | null
}

const DEFAULTS: Options = {
  isKilled: false,
  viewIntervalSeconds: 3600,
  supportNewCategories: true,
  look: { name: null, accent: null, logoUrl: null },
  delegate: null,
}

export async function readOptions(db: Database): Promise<Options> {
  const rows = await db.selectFrom('operatorOption').selectAll().execute()
  return { ...DEFAULTS, ...Object.fromEntries(rows.map(({ name, value }) => [name, value])) }
}

export async function setOption<N extends keyof Options>(db: Database, name: N, value: Options[N]): Promise<void> {
  await sql`insert into operator_option values (${name}, ${JSON.stringify(value)}::text::jsonb)
    on conflict (name) do update set value = excluded.value`.execute(db)
}

/** The app's name as people know it. */
export const shownName = async (db: Database, { appName }: { appName: string }): Promise<string> =>
  (await readOptions(db)).look.name ?? appName

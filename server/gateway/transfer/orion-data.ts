/** What Orion's `export.json` holds that a gateway can use. Every version of it is read, from 2.2 on. */
import { z } from 'zod'
import { parseAddress } from '#protocol/address.ts'
import { SetupError } from '#server/service/errors.ts'
import { describeIssues } from '#server/service/http.ts'

const text = z.string().transform((value) => value.replaceAll('\0', ''))
const id = z.union([z.string().min(1).max(500).pipe(text), z.int().transform(String)], 'Expected an id')
/** Database tools put a space before the hour, and shorten the offset. */
const inStrictForm = (time: string): string =>
  time.replace(' ', 'T').replace(/(T.*[+-]\d\d)(\d\d)?$/, (_, start: string, minutes = '00') => `${start}:${minutes}`)
const time = z
  .string()
  .transform(inStrictForm)
  .pipe(z.iso.datetime({ offset: true, error: 'Expected a time in ISO 8601, with its zone' }))
  .transform((value) => new Date(value))
const count = z.int32().nonnegative()
const flag = z.boolean().nullish()
const address = z
  .string()
  .transform((value) => parseAddress(value))
  .pipe(z.string('Not an address'))

const preference = z.object({ inAppEnabled: z.boolean(), emailEnabled: z.boolean() })

/** Before version 3 there were no users: a row has the caller's `ip` instead. */
const ROWS = {
  Account: z.object({
    id,
    userId: id,
    email: z.string().min(3).max(255).pipe(text),
    isEmailConfirmed: flag,
    isBlocked: flag,
    registeredAt: time,
    membershipId: id,
    joystreamAccount: address,
    notificationPreferences: z.record(z.string(), preference.nullable()).nullish(),
  }),
  EncryptionArtifacts: z.object({ id, accountId: id, cipherIv: text, encryptedSeed: text }),
  User: z.object({ id, isRoot: flag, permissions: z.array(z.string()).nullish() }),
  VideoViewEvent: z.object({ videoId: id, timestamp: time }),
  ChannelFollow: z.object({ userId: id.nullish(), channelId: id, timestamp: time }),
  Report: z.object({
    id,
    userId: id.nullish(),
    ip: text.nullish(),
    channelId: id.nullish(),
    videoId: id.nullish(),
    timestamp: time,
    rationale: text,
  }),
  Channel: z.object({ id, isExcluded: flag }),
  Video: z.object({ id, isExcluded: flag, viewsNum: count.nullish() }),
  Comment: z.object({ id, isExcluded: flag }),
  VideoCategory: z.object({ id, isSupported: z.boolean() }),
  VideoHero: z.object({
    videoId: id,
    heroTitle: text,
    heroPosterUrl: text,
    heroVideoCutUrl: text,
    activatedAt: time.nullish(),
  }),
  VideoFeaturedInCategory: z.object({ videoId: id, categoryId: id, videoCutUrl: text.nullish() }),
  GatewayConfig: z.object({ id, value: text }),
  UserInteractionCount: z.object({ type: text.nullish(), entityId: text.nullish(), dayTimestamp: time, count }),
}

export type OrionEntity = keyof typeof ROWS
export type OrionRow<N extends OrionEntity> = z.infer<(typeof ROWS)[N]>

/** Older versions name the fields of an update as their columns are named. */
const withCamelKeys = (row: unknown): unknown =>
  typeof row === 'object' && row !== null && !Array.isArray(row)
    ? Object.fromEntries(
        Object.entries(row).map(([key, value]) => [
          key.replace(/_(.)/g, (_, next: string) => next.toUpperCase()),
          value,
        ]),
      )
    : row

export class OrionData {
  readonly file: string
  /** How many rows the file has of each entity, known here or not. */
  readonly counts = new Map<string, number>()
  /** By video, and then by day. */
  readonly views = new Map<string, Map<string, number>>()
  readonly #rows = new Map<string, unknown[]>()

  constructor(file: string) {
    this.file = file
  }

  /** The entities of which nothing is read, with their counts. */
  get unread(): [entity: string, count: number][] {
    return [...this.counts].filter(([entity]) => !Object.hasOwn(ROWS, entity))
  }

  rowsOf<N extends OrionEntity>(entity: N): OrionRow<N>[] {
    return (this.#rows.get(entity) ?? []) as OrionRow<N>[]
  }

  /** Views and anonymous users come by the million, so the first are summed and the second not kept. */
  add(entity: string, position: string | number, value: unknown): void {
    this.counts.set(entity, (this.counts.get(entity) ?? 0) + 1)
    if (!Object.hasOwn(ROWS, entity)) return
    const { data, error } = ROWS[entity as OrionEntity].safeParse(withCamelKeys(value))
    if (error)
      throw new SetupError(`Cannot use ${this.file}: data.${entity}.values[${position}]: ${describeIssues(error)}`)

    if (entity === 'VideoViewEvent') return this.#countView(data as OrionRow<'VideoViewEvent'>)
    if (entity === 'User' && !(data as OrionRow<'User'>).permissions?.length) return
    if (!this.#rows.has(entity)) this.#rows.set(entity, [])
    this.#rows.get(entity)!.push(data)
  }

  #countView({ videoId, timestamp }: OrionRow<'VideoViewEvent'>): void {
    const [days, day] = [this.views.get(videoId) ?? new Map<string, number>(), timestamp.toISOString().slice(0, 10)]
    this.views.set(videoId, days.set(day, (days.get(day) ?? 0) + 1))
  }
}

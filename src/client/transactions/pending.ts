/** Comments, posts and reactions that show at once, while their transactions are on the way. */
import { useEffect } from 'react'
import type { Receipt, Ticket } from '#protocol/chain/outcome.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { AppError, isCancelled } from '../errors.ts'
import { explain } from '../explain.ts'
import { currentMember, useMember } from '../session.ts'
import { readItem, removeItem, saveItem, useItems, type StoredItem } from './pending-store.ts'
import { followTransaction, type Report } from './run.ts'
import { showWhenIndexed } from './wait-for-index.ts'

/** `Value` is kept as JSON. */
export interface PendingKind<Value> {
  /** Stored with each item, so it must stay as it is. */
  name: string
  /** Runs one transaction, and passes `report` to it. */
  send: (value: Value, report: Report) => Promise<unknown>
  /** The id that the index will give it. With this, an item and its indexed self never show together. */
  idOf?: (receipt: Receipt) => string
  /** For a remark, which the chain takes and the index may still refuse: why it did, asked once it has the block. */
  refusal?: (value: Value, id: string) => Promise<string | undefined>
}

export interface Pending<Value> extends Pick<
  StoredItem<Value>,
  'key' | 'value' | 'createdAt' | 'step' | 'error' | 'isUncertain'
> {
  /** Both are for an item that has failed. */
  retry: () => void
  discard: () => void
}

/** The keys of the items that this tab sends or stands by for, and of those on screen. */
const [attended, onScreen] = [new Set<string>(), new Set<string>()]

const isNamed = (error: unknown, name: string): boolean => error instanceof Error && error.name === name

/** What was signed before is followed first, even if a node has refused it: another node may have taken it since. */
async function followOrSend(
  ticket: Ticket | undefined,
  report: Report,
  send: (() => Promise<unknown>) | null,
): Promise<unknown> {
  try {
    if (ticket) return await followTransaction(report, ticket)
  } catch (error) {
    if (!send || !isNamed(error, 'NotIncludedError')) throw error
  }
  if (!send) throw new AppError('Interrupted', t`The page was closed before this was sent.`)
  return send()
}

/** `maySend` is false for an item that a closed page left behind: only the member can have that signed anew. */
async function deliver<Value>(kind: PendingKind<Value>, item: StoredItem<Value>, maySend: boolean): Promise<void> {
  const update = (changes: Partial<StoredItem<Value>>): void => saveItem((item = { ...item, ...changes }))
  const report: Report = (step, { ticket = item.ticket, receipt } = {}) =>
    update({ step, ticket, ...(receipt && { block: receipt.block.number, id: kind.idOf?.(receipt) }) })

  try {
    if (item.block === undefined)
      await followOrSend(item.ticket, report, maySend ? () => kind.send(item.value, report) : null)
  } catch (error) {
    if (item.block === undefined) {
      const reason = isCancelled(error) ? t`You cancelled it.` : explain(error)
      const isUncertain = isNamed(error, 'OutcomeUnknown')
      update({
        step: null,
        error: reason,
        isUncertain,
        ticket: isNamed(error, 'CallFailedError') ? undefined : item.ticket,
      })
      if (!onScreen.has(item.key)) showToast(isUncertain ? reason : t`Not sent. ${reason}`, 'danger')
      return
    }
  }
  if (item.block !== undefined) {
    // It shows only if the index is late: otherwise the item is gone before the next paint.
    update({ step: t`Saved on the network; the server has yet to show it` })
    await showWhenIndexed(item.block)
    const error = item.id && (await kind.refusal?.(item.value, item.id).catch(() => undefined))
    if (error) return update({ step: null, error, ticket: undefined, block: undefined, id: undefined })
  }
  removeItem(item.key)
}

/** One tab at a time works on an item. The others wait for its lock, and so take over if that tab closes. */
async function attend<Value>(kind: PendingKind<Value>, key: string, toSend?: StoredItem<Value>): Promise<void> {
  attended.add(key)
  await navigator.locks.request(`tributary.pending.${key}`, async () => {
    const item = toSend ?? (readItem(key) as StoredItem<Value> | undefined)
    if (item?.step) await deliver(kind, item, toSend !== undefined)
  })
  attended.delete(key)
}

function start<Value>(kind: PendingKind<Value>, item: Omit<StoredItem<Value>, 'step' | 'error'>): void {
  const started = { ...item, step: t`Preparing…`, error: null, isUncertain: false }
  void attend(kind, item.key, started)
  saveItem(started)
}

/** Sends in the background, and returns at once. `place` names the list that shows it, such as a video's id. */
export function sendPending<Value>(kind: PendingKind<Value>, place: string, value: Value): void {
  const [key, createdAt] = [crypto.randomUUID(), new Date().toISOString()]
  start(kind, { key, createdAt, kind: kind.name, place, memberId: currentMember().id, value })
}

/** The member's items of one place, oldest first, until they are indexed or among `shown`. A failed one stays. */
export function usePending<Value>(
  kind: PendingKind<Value>,
  place: string,
  shown: readonly { id: string }[] = [],
): Pending<Value>[] {
  const memberId = useMember()?.id
  const items = Object.values(useItems()).filter(
    (item): item is StoredItem<Value> => item?.kind === kind.name && item.place === place && item.memberId === memberId,
  )

  useEffect(() => {
    for (const { key, step } of items) {
      onScreen.add(key)
      if (step && !attended.has(key)) void attend(kind, key)
    }
    return () => items.forEach(({ key }) => onScreen.delete(key))
  })

  return items
    .filter((item) => !shown.some(({ id }) => id === item.id))
    .sort((a, b) => a.createdAt.localeCompare(b.createdAt))
    .map((item) => ({
      ...item,
      retry: () => useItems.getState()[item.key]?.error && start(kind, item),
      discard: () => removeItem(item.key),
    }))
}

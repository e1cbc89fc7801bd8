import { GROUP_NAMES } from '#client/groups.ts'
import { hexToText } from '#protocol/bytes.ts'
import { t } from '#ui/text.ts'
import type { Lock } from './funds.ts'

type Words = [name: string, why: string]

/** By the lock's id on the live chain. */
const LOCKS: Record<string, () => Words> = {
  invitemb: () => [t`Welcome gift`, t`It came with your membership, so that you can start without buying JOY.`],
  boundsta: () => [t`Staking account`, t`It marks this account as the one that you stake from, for as long as it is.`],
  voting: () => [t`Council vote`, t`You can release it in Pioneer once the vote no longer counts.`],
  vesting: () => [t`Vesting`, t`It comes free over time, and you can claim what has in Pioneer.`],
  candidac: () => [t`Council candidacy`, t`You can release it in Pioneer after the election.`],
  councilo: () => [t`Council seat`, t`It comes free when your term ends.`],
  proposal: () => [t`Proposal`, t`It comes free when the council has decided.`],
  bounty: () => [t`Bounty`, t`It comes free when the bounty ends, or you withdraw your entry.`],
  staking: () => [t`Validating or nominating`, t`It comes free some weeks after you unbond it.`],
}

function wordsFor({ id, group }: Lock): Words {
  if (group)
    return [
      t`Stake in the ${GROUP_NAMES[group]()} group`,
      t`It comes free when you withdraw your application, or after you leave the role.`,
    ]
  const name = hexToText(id).trim()
  return LOCKS[name]?.() ?? [t`Other lock (${name})`, t`It was set from another app, and can be released there.`]
}

/** What a lock is called, why it is there, and what it keeps the member from. */
export function explainLock(lock: Lock): { name: string; explanation: string } {
  const [name, why] = wordsFor(lock)
  const effect = {
    Misc: t`It pays fees and deposits, but cannot be sent to others.`,
    Fee: t`It cannot pay fees or deposits.`,
    All: t`It cannot be spent meanwhile.`,
  }[lock.reasons]
  return { name, explanation: `${why} ${effect}` }
}

import type { ResultOf, VariablesOf } from '#client/graphql/graphql.ts'
import { formatJoy } from '#client/money.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { t } from '#ui/text.ts'
import type { GroupHistory } from './history-queries.ts'
import { weeklyReward } from './words.ts'

export interface Entry {
  id: string
  createdAt: string
  text: string
  rationale?: string | null
}

export function historyVariables(id: Group, limit: number): VariablesOf<typeof GroupHistory> {
  const where = { group: { id_eq: id } }
  const kinds = ['hired', 'rewarded', 'raised', 'lowered', 'slashed', 'leaving', 'left', 'dismissed', 'spent', 'funded']
  return { ...Object.fromEntries(kinds.map((kind) => [kind, where])), limit }
}

const told = <Event extends Omit<Entry, 'text'>>(events: Event[], words: (event: Event) => string): Entry[] =>
  events.map((event) => ({ ...event, text: words(event) }))

const who = ({ worker }: { worker: { membership: { handle: string } } }): string => worker.membership.handle

/** Newest first. Of those in one block, the kinds come in the reverse of the order in which they can happen. */
export const entriesOf = (all: ResultOf<typeof GroupHistory>): Entry[] =>
  [
    told(all.left, (event) => t`${who(event)} left`),
    told(all.dismissed, (event) => t`${who(event)} was dismissed`),
    told(all.leaving, (event) => t`${who(event)} gave notice`),
    told(all.slashed, (event) => t`${who(event)} lost ${formatJoy(event.slashedAmount)} to a slash`),
    told(all.lowered, (event) => t`The stake of ${who(event)} was lowered by ${formatJoy(event.amount)}`),
    told(all.raised, (event) => t`${who(event)} added ${formatJoy(event.amount)} to their stake`),
    told(
      all.rewarded,
      (event) => t`The weekly reward of ${who(event)} is now ${weeklyReward(event.newRewardPerBlock)}`,
    ),
    told(all.spent, ({ amount, reciever }) => t`The lead paid ${formatJoy(amount)} to ${reciever}`),
    told(all.funded, ({ member, amount }) => t`${member.handle} gave ${formatJoy(amount)} to the budget`),
    told(all.hired, ({ membership: { handle }, isLead }) =>
      isLead ? t`${handle} became the lead` : t`${handle} was hired`,
    ),
  ]
    .flat()
    .sort((a, b) => Date.parse(b.createdAt) - Date.parse(a.createdAt))

/** What the buttons and the keys do, to the open item or to the selected ones. */
import { Hand, Undo2, type LucideIcon } from 'lucide-react'
import { t } from '#ui/text.ts'
import type { Item } from '../../items.ts'
import { ACTIONS, isColleagues, offersFor, type Action, type Viewer } from '../../offers.ts'
import { BUTTONS } from '../../words.ts'

export interface Command {
  label: string
  icon: LucideIcon
  /** Where several share a key, it means the first. */
  key: string
  isHarsh?: boolean
  run: () => void
}

export interface Doers {
  ask: (action: Action, items: Item[]) => void
  claim: (items: Item[], isClaimed: boolean, options?: { takeOver: boolean }) => void
}

function claimCommand(items: Item[], { memberId, curator }: Viewer, { claim }: Doers): Command | undefined {
  const free = items.filter(({ claimant }) => !claimant)
  const mine = items.filter(({ claimant }) => claimant?.id === memberId)
  if (free.length) return { label: t`Claim`, icon: Hand, key: 'a', run: () => claim(free, true) }
  if (mine.length) return { label: t`Release`, icon: Undo2, key: 'a', run: () => claim(mine, false) }
  if (curator?.isLead && items.some((item) => isColleagues(item, memberId)))
    return { label: t`Take over`, icon: Hand, key: 'a', run: () => claim(items, true, { takeOver: true }) }
}

export function commandsFor(items: Item[], viewer: Viewer, doers: Doers): Command[] {
  const decisions = ACTIONS.flatMap((action) => {
    const fitting = items.filter((item) => offersFor(item, viewer).includes(action))
    return fitting.length
      ? { ...BUTTONS[action], label: BUTTONS[action].label(), run: () => doers.ask(action, fitting) }
      : []
  })
  return [...decisions, claimCommand(items, viewer, doers) ?? []].flat()
}

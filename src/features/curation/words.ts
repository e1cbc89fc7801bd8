import { Check, Eye, EyeOff, Gavel, ShieldX, Trash2, type LucideIcon } from 'lucide-react'
import type { Wording } from '#client/action-dialog.tsx'
import type { Reportable } from '#protocol/curation.ts'
import type { Power } from '#protocol/curators.ts'
import { plural, t } from '#ui/text.ts'
import type { Item } from './items.ts'
import type { Action } from './offers.ts'

export const KIND_NAMES: Record<Reportable, () => string> = {
  Video: () => t`Video`,
  Channel: () => t`Channel`,
  Comment: () => t`Comment`,
  ForumPost: () => t`Forum post`,
}

export const POWER_NAMES: Record<Power, () => string> = {
  hideVideos: () => t`Hide videos and comments`,
  hideChannels: () => t`Hide channels`,
  deleteVideoFiles: () => t`Delete videos’ files`,
  deleteNftFiles: () => t`Delete the files of videos that are NFTs`,
  deleteChannelFiles: () => t`Delete channels’ pictures`,
}

/** No item offers two actions that share a key. */
export const BUTTONS: Record<Action, { label: () => string; icon: LucideIcon; key: string; isHarsh?: true }> = {
  dismiss: { label: () => t`Dismiss`, icon: Check, key: 'd' },
  rejectAppeal: { label: () => t`Reject appeal`, icon: Gavel, key: 'd' },
  restore: { label: () => t`Restore`, icon: Eye, key: 'r' },
  hide: { label: () => t`Hide`, icon: EyeOff, key: 'h', isHarsh: true },
  remove: { label: () => t`Remove`, icon: ShieldX, key: 'h', isHarsh: true },
  deleteFiles: { label: () => t`Delete files`, icon: Trash2, key: '#', isHarsh: true },
}

const NOUNS: Record<Reportable, () => string> = {
  Video: () => t`video`,
  Channel: () => t`channel`,
  Comment: () => t`comment`,
  ForumPost: () => t`post`,
}

const breaches = (): string[] => [
  t`Spam or a scam.`,
  t`Hate or harassment.`,
  t`Sexual content.`,
  t`Violence or danger.`,
  t`Infringes copyright.`,
]

export interface DecisionWording extends Wording {
  /** Who reads the reason. */
  hint: string
  /** Reasons that are often given. */
  presets: string[]
}

export function wordingOf(action: Action, items: Item[]): DecisionWording {
  const [only, count] = [items.length === 1 ? items[0] : undefined, plural(items.length, '# item', '# items')]
  const isTitled = only?.kind === 'Video' || only?.kind === 'Channel'
  const noun = only ? NOUNS[only.kind]() : count
  const what = isTitled ? t`“${only.title}”` : only ? t`this ${noun}` : count
  const hint = items.every(({ kind }) => kind === 'Comment')
    ? t`The author is told the reason.`
    : t`The reason is public.`
  const common = { hint, presets: breaches() }

  switch (action) {
    case 'dismiss':
      return {
        title: t`Dismiss ${what}?`,
        description: t`It leaves the queue and stays as it is. A new report brings it back.`,
        submitLabel: t`Dismiss ${noun}`,
        done: t`Dismissed ${what}.`,
        hint: t`Only your colleagues read the reason.`,
        presets: [t`Breaks no rule.`, t`The report is mistaken.`, t`Harmless in its context.`],
      }
    case 'rejectAppeal':
      return {
        title: t`Reject the appeal for ${what}?`,
        description: t`It stays hidden, and the same decision cannot be appealed again.`,
        submitLabel: t`Reject appeal`,
        done: t`Rejected the appeal for ${what}.`,
        hint: t`The owner is told the reason.`,
        presets: [t`It still breaks the rules.`, t`The appeal shows nothing new.`],
      }
    case 'restore':
      return {
        title: t`Restore ${what}?`,
        description: t`Everyone will be able to see it again. This also grants an appeal.`,
        submitLabel: t`Restore ${noun}`,
        done: t`Restored ${what}.`,
        hint,
        presets: [t`It was hidden by mistake.`, t`The owner has put it right.`],
      }
    case 'hide':
      return {
        ...common,
        title: t`Hide ${what}?`,
        description: items.some(({ kind }) => kind === 'Channel')
          ? t`A channel’s videos are hidden with it. The owner is told, and can appeal. It can be restored.`
          : t`Visitors will no longer see it. The owner is told, and can appeal. It can be restored.`,
        submitLabel: t`Hide ${noun}`,
        done: t`Hid ${what}.`,
      }
    case 'remove':
      return {
        ...common,
        title: t`Remove ${what}?`,
        description: t`Your name and your reason take its place. Its author loses any deposit, and it cannot be restored.`,
        submitLabel: t`Remove ${noun}`,
        done: t`Removed ${what}.`,
      }
    case 'deleteFiles':
      return {
        ...common,
        title: t`Delete the files of ${what}?`,
        description: t`A video loses its file, thumbnail and subtitles; a channel loses its pictures. Titles and descriptions stay.`,
        submitLabel: t`Delete files for good`,
        done: t`Deleted the files of ${what}.`,
      }
  }
}

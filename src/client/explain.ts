/** The one place where errors are put into words. Those from workers arrive as a name and a message only. */
import { ServerError } from '@apollo/client'
import { t } from '#ui/text.ts'
import { AppError } from './errors.ts'
import { ACCOUNT_PROBLEMS } from './explain-account.ts'

const unreachable = (): string =>
  navigator.onLine ? t`The server does not answer. Try again in a moment.` : t`You are offline. Connect, and try again.`

const notEnough = (): string => t`Your account does not have enough JOY for this.`
const pricesChanged = (): string => t`The network’s prices changed just now. Try again.`
const storageFull = (): string => t`The storage nodes of this channel are full.`
const notPermitted = (): string => t`The channel’s owner has not given you the permission for this.`
const notCurator = (): string => t`You are not in an active curator group that may do this. Ask the content lead.`

/** By the error's name without its pallet, since the nine working groups share theirs. */
const CHAIN: Record<string, () => string> = {
  InsufficientBalance: notEnough,
  InsufficientBalanceForPost: notEnough,
  InsufficientBalanceForThreadCreation: notEnough,
  InsufficientBalanceForChannelCreation: notEnough,
  InsufficientBalanceForVideoCreation: notEnough,
  InsufficientBalanceToCoverStake: notEnough,
  ChannelStateBloatBondChanged: pricesChanged,
  VideoStateBloatBondChanged: pricesChanged,
  DataObjectStateBloatBondChanged: pricesChanged,
  DataSizeFeeChanged: pricesChanged,
  StorageBucketObjectSizeLimitReached: storageFull,
  StorageBucketObjectNumberLimitReached: storageFull,
  CuratorGroupIsNotActive: notCurator,
  CuratorIsNotAMemberOfGivenCuratorGroup: notCurator,
  CuratorModerationActionNotAllowed: notCurator,
  InsufficientBalanceToCoverPayment: notEnough,
  InsufficientBalanceToGift: notEnough,
  NotEnoughBalanceToBuyMembership: notEnough,
  LiquidityRestrictions: () => t`Some of that JOY is locked, and cannot be sent to others.`,
  KeepAlive: () => t`A little JOY must stay in your account to keep it open. Send less.`,
  ExistentialDeposit: () => t`That is too little to open the recipient’s account. Send more.`,
  HandleAlreadyRegistered: () => t`This handle is taken. Choose another.`,
  NotEnoughInvites: () => t`You have no invitations left.`,
  WorkingGroupBudgetIsNotSufficientForInviting: () => t`The network has no budget for invitations at the moment.`,
  ControllerAccountRequired: () => t`This account no longer signs for your membership. Sign in with the one that does.`,
  ChannelAgentInsufficientPermissions: notPermitted,
  ActorNotAuthorized: notPermitted,
  ChannelContainsVideos: () => t`This channel still has videos. Delete them first.`,
  ChannelDoesNotExist: () => t`This channel has been deleted.`,
  MaxNumberOfChannelCollaboratorsExceeded: () => t`The channel has no room for more collaborators.`,
  AssetsToRemoveBeyondEntityAssetsSet: () => t`Someone changed this meanwhile. Reload the page, and try again.`,
  UploadingBlocked: () => t`The network is not taking uploads at the moment.`,
  DataObjectBlacklisted: () => t`This file has been banned from the network.`,
  VideoDoesNotExist: () => t`This video has been deleted.`,
  ThreadDoesNotExist: () => t`This thread has been closed or moved. Reload the page to see which.`,
  PostDoesNotExist: () => t`This post can no longer be changed. Reload the page to see why.`,
  CannotDeleteThreadWithOutstandingPosts: () => t`Someone has just replied to this thread. Reload the page to see it.`,
  CategoryDoesNotExist: () => t`This category has been deleted.`,
  CategoryNotEmptyThreads: () => t`Someone has just started a thread in this category.`,
  CategoryNotBeingUpdated: () => t`Someone else has just made the same change.`,
  ModeratorCantUpdateCategory: () => t`You no longer moderate this category.`,
  AncestorCategoryImmutable: () => t`This part of the forum is archived, and takes no new posts.`,
  OpeningDoesNotExist: () => t`This opening has closed.`,
  SuccessfulWorkerApplicationDoesNotExist: () => t`One of these applicants has withdrawn.`,
  MaxActiveWorkerNumberExceeded: () => t`The group has no room for that many workers.`,
  IsNotLeadAccount: () => t`Only the account that holds the lead’s role can do this.`,
}

function explainRefusal(reason: string): string {
  const name = reason.split('.').at(-1)!
  return CHAIN[name]?.() ?? t`The network refused this: ${name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()}.`
}

/** A part of the app could not be fetched. The words are Chromium's and Firefox's, Safari's, and Vite's. */
export const isMissingCode = (error: unknown): boolean =>
  error instanceof Error && /dynamically imported module|module script failed|Unable to preload/.test(error.message)

export function explain(error: unknown): string {
  if (error instanceof AppError) return error.message
  const { name, message } = error instanceof Error ? error : new Error(String(error))
  if (isMissingCode(error) && navigator.onLine) return t`This part of the app did not load. Reload the page to get it.`
  if (isMissingCode(error)) return unreachable()
  if (name === 'AccountError') return (ACCOUNT_PROBLEMS[message] ?? unreachable)()
  if (name === 'CallFailedError') return explainRefusal(message)
  if (name === 'NotIncludedError')
    return message.includes('Inability to pay')
      ? notEnough()
      : t`The network did not take this, and nothing was paid. Try again.`
  if (name === 'ChainUnreachableError')
    return t`The network does not answer, so nothing was sent or paid. Try again in a moment.`
  if (
    ServerError.is(error) ||
    name === 'TimeoutError' ||
    (name === 'TypeError' && /fetch|network|load failed/i.test(message))
  )
    return unreachable()
  return t`Something went wrong: ${message}`
}

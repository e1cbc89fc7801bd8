import { Check } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { useSignInPath } from '#client/members-only.tsx'
import { useMember } from '#client/session.ts'
import { useAction } from '#client/use-action.ts'
import { Button, ButtonLink } from '#ui/button.tsx'
import { formatCount } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { useFollows } from '../follows.ts'

/** Loaded on the click, so that a visitor's pages carry nothing of sessions. */
const setFollowing = async (channelId: string, isFollowing: boolean): Promise<void> =>
  (await import('../operations/set-following.ts')).setFollowing(channelId, isFollowing)

export const formatFollowers = (count: number): string =>
  count === 1 ? t`1 follower` : t`${formatCount(count)} followers`

export function FollowButton({ channelId }: { channelId: string }): ReactNode {
  const [member, signInPath] = [useMember(), useSignInPath()]
  const isFollowing = useFollows().includes(channelId)
  const { step, error, run } = useAction()
  useEffect(() => {
    if (error) showToast(error, 'danger')
  }, [error])

  if (!member) return <ButtonLink to={signInPath} variant="primary">{t`Follow`}</ButtonLink>
  return (
    <Button
      variant={isFollowing ? 'secondary' : 'primary'}
      icon={isFollowing ? Check : undefined}
      busy={step !== null}
      title={isFollowing ? t`Stop following` : undefined}
      onClick={() => void run(() => setFollowing(channelId, !isFollowing))}
    >
      {isFollowing ? t`Following` : t`Follow`}
    </Button>
  )
}

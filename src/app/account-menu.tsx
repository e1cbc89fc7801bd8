import * as Menu from '@radix-ui/react-dropdown-menu'
import { ListVideo, LogOut, NotebookPen, Settings, SlidersHorizontal, Upload, UserRound } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { signOut } from '#client/account.ts'
import { memberPath } from '#client/byline.tsx'
import { config } from '#client/config.ts'
import { explain } from '#client/explain.ts'
import { MemberAvatar } from '#client/pictures/member-avatar.tsx'
import type { Member } from '#client/session.ts'
import { useIsStaff } from '#features/operator/use-is-staff.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import styles from './account-menu.module.css'

/** Rendered only while the menu is open, so no page pays for its question. */
function OperatorItem(): ReactNode {
  return (
    useIsStaff() && (
      <Menu.Item asChild>
        <Link to="/operator">
          <SlidersHorizontal size={18} />
          {t`Operator`}
        </Link>
      </Menu.Item>
    )
  )
}

export default function AccountMenu({ member }: { member: Member }): ReactNode {
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className={styles.trigger} aria-label={t`Account: ${member.handle}`}>
        <MemberAvatar handle={member.handle} />
        <bdi>{member.handle}</bdi>
      </Menu.Trigger>
      <Menu.Content className={styles.menu} align="end" sideOffset={8}>
        <Menu.Item asChild>
          <Link to={memberPath(member.handle)}>
            <UserRound size={18} />
            {t`Your profile`}
          </Link>
        </Menu.Item>
        <Menu.Item asChild>
          <Link to="/studio/upload">
            <Upload size={18} />
            {t`Upload a video`}
          </Link>
        </Menu.Item>
        {config.gatewayFeatures && (
          <Menu.Item asChild>
            <Link to="/playlists">
              <ListVideo size={18} />
              {t`Playlists`}
            </Link>
          </Menu.Item>
        )}
        <Menu.Item asChild>
          <Link to="/drafts">
            <NotebookPen size={18} />
            {t`Drafts`}
          </Link>
        </Menu.Item>
        <Menu.Item asChild>
          <Link to="/settings">
            <Settings size={18} />
            {t`Settings`}
          </Link>
        </Menu.Item>
        <OperatorItem />
        <Menu.Item onSelect={() => void signOut().catch((error: unknown) => showToast(explain(error), 'danger'))}>
          <LogOut size={18} />
          {t`Sign out`}
        </Menu.Item>
      </Menu.Content>
    </Menu.Root>
  )
}

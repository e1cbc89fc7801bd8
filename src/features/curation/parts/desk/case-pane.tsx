import { ChevronLeft, SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Row } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { locale, t } from '#ui/text.ts'
import { CaseDetails, type Case } from '../../desk-queries.ts'
import type { Borrowed, ItemRef } from '../../items.ts'
import { CaseBadges } from './case-badges.tsx'
import { CaseContent } from './case-content.tsx'
import { CaseFile } from './case-file.tsx'
import styles from './case.module.css'
import desk from './desk.module.css'
import { useSearchWith } from './filter.ts'

function ClaimNotice({ found: { claimant, claimExpiresAt }, memberId }: { found: Case; memberId: string }): ReactNode {
  if (!claimant || !claimExpiresAt || claimant.id === memberId) return null
  const until = new Date(claimExpiresAt).toLocaleTimeString(locale, { timeStyle: 'short' })
  return <Notice>{t`${claimant.handle} is working on this, and has it until ${until}.`}</Notice>
}

interface Props {
  item: ItemRef
  memberId: string
  player: Borrowed['player']
  /** The buttons. */
  children: ReactNode
}

export function CasePane({ item, memberId, player, children }: Props): ReactNode {
  const gone = (
    <Empty icon={SearchX} title={t`This item is not here`}>
      {t`It has been deleted, or it is not yours to moderate.`}
    </Empty>
  )
  return (
    <section className={styles.case} aria-label={t`The open item`}>
      <Row gap={2} className={styles.buttons}>
        <ButtonLink to={useSearchWith()({ item: '' })} variant="quiet" icon={ChevronLeft} className={desk.back}>
          {t`Queue`}
        </ButtonLink>
        {children}
      </Row>
      <Query query={CaseDetails} variables={{ item }} skeleton={<Skeleton shape="screen" count={1} />}>
        {({ found }) =>
          found ? (
            <>
              <ClaimNotice found={found} memberId={memberId} />
              <CaseBadges found={found} />
              <div key={found.id} className={styles.columns}>
                <CaseContent found={found} player={player} />
                <CaseFile found={found} />
              </div>
            </>
          ) : (
            gone
          )
        }
      </Query>
    </section>
  )
}

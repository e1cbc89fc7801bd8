import { ListVideo } from 'lucide-react'
import { lazy, Suspense, type ReactNode } from 'react'
import { Link } from 'react-router'
import { useMember } from '#client/session.ts'
import { isPlaylistClass } from '#protocol/directory/playlist.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Card, Row } from '#ui/layout.tsx'
import { Badge } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { History } from '../browsing/history.tsx'
import { StoredFile, Videos } from '../browsing/media.tsx'
import { Relatives } from '../browsing/relatives.tsx'
import { nameOf } from '../links.ts'
import { ControllerName } from '../parts/controller.tsx'
import styles from '../parts/directory.module.css'
import { WithEntity } from '../parts/frames.tsx'
import { UnlistedNotice } from '../parts/unlisted-notice.tsx'
import { StateBadges, ValueText } from '../parts/value-text.tsx'
import { classPath, entityPath, playlistPath } from '../paths.ts'
import type { Player } from '../player.ts'
import type { FullEntity } from '../queries.ts'

const EntityTools = lazy(() => import('../editing/entity-tools.tsx'))

function Values({ entity: { class: owner, values, parent, controller, schemas } }: { entity: FullEntity }): ReactNode {
  return (
    <dl className={styles.values}>
      {values.map((value) => {
        const { name, type } = owner.properties[value.property]!
        return (
          <div key={value.id}>
            <dt dir="auto">{name}</dt>
            <dd>
              <ValueText type={type} value={value} most={500} />
              {value.dataObjects.map((file, at) => (
                <StoredFile key={at} file={file} />
              ))}
            </dd>
          </div>
        )
      })}
      {parent && (
        <div>
          <dt>{t`Stands under`}</dt>
          <dd className={styles.value}>
            <Link to={entityPath(parent.id)}>{nameOf(parent)}</Link>
          </dd>
        </div>
      )}
      {owner.schemas.length > 1 && (
        <div>
          <dt>{t`Schemas`}</dt>
          <dd className={styles.value}>
            <Link to={classPath(owner.id, 'schemas')}>{schemas.map((schema) => t`Schema ${schema}`).join(', ')}</Link>
          </dd>
        </div>
      )}
      <div>
        <dt>{t`Controller`}</dt>
        <dd>
          <ControllerName controller={controller} />
        </dd>
      </div>
    </dl>
  )
}

function Details({ entity, Player }: { entity: FullEntity; Player: Player }): ReactNode {
  const [member, { id, class: owner }] = [useMember(), entity]
  const actions = (
    <Row gap={2}>
      <StateBadges entity={entity} />
      {!entity.isReferenceable && <Badge>{t`Closed to links`}</Badge>}
      {isPlaylistClass(owner) && (
        <ButtonLink to={playlistPath(id)} icon={ListVideo}>{t`Open as a playlist`}</ButtonLink>
      )}
      <Suspense>{member && <EntityTools entity={entity} />}</Suspense>
    </Row>
  )
  return (
    <Page title={nameOf(entity)} back={{ to: classPath(owner.id), label: owner.name }} action={actions}>
      {entity.isHidden && <UnlistedNotice id={id} />}
      <Videos entity={entity} Player={Player} />
      <Card>
        <Values entity={entity} />
      </Card>
      <Relatives id={id} />
      <History id={id} owner={owner} />
    </Page>
  )
}

export function EntityPage({ Player }: { Player: Player }): ReactNode {
  return <WithEntity>{(entity) => <Details entity={entity} Player={Player} />}</WithEntity>
}

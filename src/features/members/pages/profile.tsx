import type { ReactNode } from 'react'
import { memberPath } from '#client/byline.tsx'
import { Form } from '#client/form.tsx'
import { Query } from '#client/graphql/query.tsx'
import { HandleField } from '#client/handle-field.tsx'
import { SettingsPage } from '#client/settings-page.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { TextArea, TextField } from '#ui/field.tsx'
import { Card, Section } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { profileInput, profileTransaction, updateProfile } from '../operations/update-profile.ts'
import { AvatarForm } from '../parts/avatar-form.tsx'
import type { MemberProfile } from '../profile.ts'
import { Profile } from '../queries.ts'

function ProfileSettings({ profile }: { profile: MemberProfile }): ReactNode {
  return (
    <>
      <Section title={t`Picture`}>
        <Card>
          <AvatarForm profile={profile} />
        </Card>
      </Section>
      <Section
        title={t`About you`}
        action={<ButtonLink to={memberPath(profile.handle)} variant="quiet">{t`View your page`}</ButtonLink>}
      >
        <Card>
          <Form
            schema={profileInput(profile)}
            submitLabel={t`Save profile`}
            cost={(input) => profileTransaction(profile, input)}
            onSubmit={(input, report) => updateProfile(profile, input, report)}
          >
            {(bind) => (
              <>
                <HandleField
                  {...bind('handle')}
                  hint={t`If you change it, links to your page break, and anyone can take the old one.`}
                  defaultValue={profile.handle}
                />
                <TextField {...bind('name')} label={t`Name`} defaultValue={profile.metadata?.name ?? ''} />
                <TextArea
                  {...bind('about')}
                  label={t`About`}
                  hint={t`Your profile is public, and its earlier versions stay in the network’s history.`}
                  defaultValue={profile.metadata?.about ?? ''}
                />
              </>
            )}
          </Form>
        </Card>
      </Section>
    </>
  )
}

export default function ProfilePage(): ReactNode {
  return (
    <SettingsPage>
      {({ id }) => (
        <Query query={Profile} variables={{ where: { id_eq: id } }}>
          {({ memberships: [profile] }) =>
            profile ? (
              <ProfileSettings key={id} profile={profile} />
            ) : (
              <Notice>{t`The server has not seen your membership yet. Come back in a moment.`}</Notice>
            )
          }
        </Query>
      )}
    </SettingsPage>
  )
}

import type { ReactNode } from 'react'
import { Form } from '#client/form.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import type { Member } from '#client/session.ts'
import { TextArea, TextField } from '#ui/field.tsx'
import { Card, Muted, Section } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { channelInput, createChannel } from '../operations/create-channel.ts'
import { MyChannels } from '../queries.ts'

export type Choices = ResultOf<typeof MyChannels>

function FirstChannel(): ReactNode {
  return (
    <Card>
      <Section title={t`First, create your channel`}>
        <Muted>{t`Your videos live in a channel. It takes a small deposit, which stays yours.`}</Muted>
        <Form schema={channelInput} onSubmit={createChannel} submitLabel={t`Create channel`}>
          {(bind) => (
            <>
              <TextField {...bind('title')} label={t`Channel name`} />
              <TextArea {...bind('description')} label={t`About the channel (optional)`} rows={3} />
            </>
          )}
        </Form>
      </Section>
    </Card>
  )
}

/** The studio needs a member with a channel. This sees to both. */
export function WithChannels({ children }: { children: (choices: Choices, member: Member) => ReactNode }): ReactNode {
  return (
    <MembersOnly invitation={t`Sign in to publish videos.`}>
      {(member) => (
        <Query query={MyChannels} variables={{ where: { ownerMember: { id_eq: member.id } } }}>
          {(choices) => (choices.channels.length ? children(choices, member) : <FirstChannel />)}
        </Query>
      )}
    </MembersOnly>
  )
}

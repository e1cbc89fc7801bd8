import { ScanText, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { config } from '#client/config.ts'
import { Form } from '#client/form.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { CURATION_LIMITS } from '#protocol/curation.ts'
import { Empty } from '#ui/empty.tsx'
import { TextArea } from '#ui/field.tsx'
import { Card, Meta, Muted, Row } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { plural, t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { stopWatching, watchWords, wordsInput } from '../operations/watch-words.ts'
import { CurationFrame, NotForYou, WithRole } from '../parts/curation-frame.tsx'
import { WatchedWords } from '../queries.ts'

function Word({ word }: { word: ResultOf<typeof WatchedWords>['watchedWords'][number] }): ReactNode {
  const { pattern, text, matchCount, addedBy, createdAt } = word
  return (
    <>
      <Row justify="space-between">
        <h3 dir="auto">{text}</h3>
        <ActionButton variant="quiet" icon={X} aria-label={t`Remove ${text}`} action={() => stopWatching(pattern)} />
      </Row>
      <Meta>
        <span>{plural(matchCount, '# match', '# matches')}</span>
        {addedBy && <span>{t`Added by ${addedBy.handle}`}</span>}
        <Time iso={createdAt} />
      </Meta>
    </>
  )
}

function Words(): ReactNode {
  const paging = usePaging(50)
  const { offset, limit } = paging.variables
  const empty = (
    <Empty icon={ScanText} title={t`No words are watched`}>
      {t`Add the words that spam and abuse tend to use.`}
    </Empty>
  )
  return (
    <>
      <Muted>
        {t`A video, channel or comment of the last ${CURATION_LIMITS.recentDays} days joins the queue if it holds one of these. It stays visible until a curator decides.`}
      </Muted>
      <Card>
        <Form schema={wordsInput} submitLabel={t`Watch these`} onSubmit={watchWords} offChain>
          {(bind) => (
            <TextArea
              {...bind('words')}
              label={t`Words or phrases`}
              rows={2}
              hint={t`One to a line, or with commas between. Case and accents do not count. End one with * to match all that it begins.`}
            />
          )}
        </Form>
      </Card>
      <Query query={WatchedWords} variables={{}}>
        {({ watchedWords }) => (
          <Paged paging={paging} items={watchedWords.slice(offset, offset + limit)} empty={empty}>
            {(page) => (
              <List>
                {page.map((word) => (
                  <ListItem key={word.pattern}>
                    <Word word={word} />
                  </ListItem>
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </>
  )
}

export default function WordsPage(): ReactNode {
  if (!config.gatewayFeatures) return <NotFound />
  return (
    <CurationFrame title={t`Watched words`}>
      <WithRole group="contentWorkingGroup">{(role) => (role ? <Words /> : <NotForYou />)}</WithRole>
    </CurationFrame>
  )
}

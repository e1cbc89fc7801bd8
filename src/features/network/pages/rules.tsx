import { useCallback, type ReactNode } from 'react'
import { DialogButton } from '#client/dialog-openers.tsx'
import { Loaded } from '#client/loaded.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { chain } from '#client/workers.ts'
import type { NodeGroup } from '#protocol/network/command.ts'
import type { ReadChain } from '#protocol/publishing.ts'
import { Muted, Section } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { t } from '#ui/text.ts'
import { useStaff } from '../nodes.ts'
import { CommandDialog } from '../parts/command-dialog.tsx'
import { ItemHead } from '../parts/item-head.tsx'
import { NetworkFrame } from '../parts/network-frame.tsx'
import { distributionRules, storageRules, type Rule } from '../rules.ts'

const read: ReadChain = async (name, ...keys) => (await chain.open()).read(name, ...keys)

function RuleItem({ rule: { name, value, task }, onSent }: { rule: Rule; onSent?: () => void }): ReactNode {
  const change = onSent && (
    <DialogButton aria-label={t`Change: ${name}`} dialog={<CommandDialog task={task} onSent={onSent} />}>
      {t`Change`}
    </DialogButton>
  )
  return (
    <ListItem>
      <ItemHead tools={change}>
        <div>
          <Muted>{name}</Muted>
          <strong>{value}</strong>
        </div>
      </ItemHead>
    </ListItem>
  )
}

function Rules({ group, rulesOf }: { group: NodeGroup; rulesOf: (read: ReadChain) => Promise<Rule[]> }): ReactNode {
  const { isLead } = useStaff(group)
  return (
    <Loaded load={useCallback(() => rulesOf(read), [rulesOf])}>
      {(rules, reload) => (
        <List>
          {rules.map((rule) => (
            <RuleItem key={rule.name} rule={rule} onSent={isLead ? reload : undefined} />
          ))}
        </List>
      )}
    </Loaded>
  )
}

/** For members only, because the rules are read from the chain and a visitor downloads no code for that. */
export default function RulesPage(): ReactNode {
  return (
    <NetworkFrame title={t`Rules`}>
      <MembersOnly invitation={t`Sign in to see the network’s prices and limits.`}>
        {() => (
          <>
            <Section title={t`Set by the storage lead`}>
              <Rules group="storageWorkingGroup" rulesOf={storageRules} />
            </Section>
            <Section title={t`Set by the distribution lead`}>
              <Rules group="distributionWorkingGroup" rulesOf={distributionRules} />
            </Section>
          </>
        )}
      </MembersOnly>
    </NetworkFrame>
  )
}

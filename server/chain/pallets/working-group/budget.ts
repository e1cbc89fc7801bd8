import { toHex } from '#protocol/bytes.ts'
import { transferable } from '#protocol/chain/funds.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { ensure } from '../../runtime/errors.ts'
import { ensureRoot, hashOf, type Handlers } from '../../runtime/runtime.ts'
import { balanceOf, burn } from '../balances.ts'
import { controlledMember } from '../members/auth.ts'
import { signedLead } from './auth.ts'
import { payFromBudget } from './payroll.ts'

export const budgetCalls = (group: Group) =>
  ({
    setBudget(rt, origin, args) {
      ensureRoot(origin)
      rt.db[group].budget().set(args.newBudget)
      rt.emit(`${group}.BudgetSet`, args)
    },

    spendFromBudget(rt, signer, args) {
      signedLead(rt, group, signer)
      ensure(args.amount, `${group}.CannotSpendZero`)
      ensure(args.amount <= rt.db[group].budget().get(), `${group}.InsufficientBudgetForSpending`)
      payFromBudget(rt, group, args.accountId, args.amount)
      rt.emit(`${group}.BudgetSpending`, args)
    },

    fundWorkingGroupBudget(rt, signer, args) {
      controlledMember(rt, signer, args.memberId)
      ensure(args.amount, `${group}.ZeroTokensFunding`)
      ensure(args.amount <= transferable(balanceOf(rt, signer)), `${group}.InsufficientTokensForFunding`)
      burn(rt, signer, args.amount)
      const budget = rt.db[group].budget()
      budget.set(budget.get() + args.amount)
      rt.emit(`${group}.WorkingGroupBudgetFunded`, args)
    },

    setStatusText(rt, signer, { statusText }) {
      signedLead(rt, group, signer)
      const statusTextHash = statusText === null ? toHex(new Uint8Array(32)) : hashOf(statusText)
      rt.db[group].statusTextHash().set(statusTextHash)
      rt.emit(`${group}.StatusTextChanged`, { statusTextHash, statusText })
    },
  }) satisfies Handlers<'forumWorkingGroup'>

import { idInGroup } from '#protocol/ids.ts'
import { ownRemarkHandlers } from '../../own-remarks.ts'
import { closeApplications, setRules } from './rules.ts'
import { announceSlash, changeSlash } from './slashes.ts'

export const hiringRemarkHandlers = ownRemarkHandlers('hiring', {
  async worker(context, remark, { group, isLead }) {
    if (!isLead) return
    if (remark.setOpeningRules) await setRules(context, group, remark.setOpeningRules)
    else if (remark.beginReview) await closeApplications(context, group, remark.beginReview.openingId)
    else if (remark.announceSlash) await announceSlash(context, group, remark.announceSlash)
    else if (remark.changeSlash)
      await changeSlash(context, idInGroup(group, remark.changeSlash.workerId), remark.changeSlash.step)
  },
})

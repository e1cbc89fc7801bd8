/** A lead's status text describes the group, or announces an opening, or takes an announcement back. */
import { eventId } from '#protocol/ids.ts'
import { WorkingGroupMetadataAction } from '#protocol/metadata/hiring.ts'
import { forEachGroup, textUpdate } from '../../handler.ts'
import { find, insert, remove, upsert } from '../../rows.ts'
import { saveMetadata } from './metadata.ts'

export const groupStatusHandlers = forEachGroup((group) => ({
  async StatusTextChanged({ db, time, block, index }, { statusText }) {
    const action = WorkingGroupMetadataAction.decode(statusText ?? '0x')
    if (action?.addUpcomingOpening) {
      const id = eventId(block, index)
      const { expectedStart, rewardPerBlock, minApplicationStake, metadata } = action.addUpcomingOpening.metadata ?? {}
      await saveMetadata(db, id, metadata ?? {})
      await insert(db, 'UpcomingWorkingGroupOpening', {
        id,
        createdAt: time,
        groupId: group,
        expectedStart: expectedStart ? new Date(expectedStart * 1000) : null,
        stakeAmount: minApplicationStake || null,
        rewardPerBlock: rewardPerBlock || null,
      })
    } else if (action?.removeUpcomingOpening) {
      const { id = '' } = action.removeUpcomingOpening
      if ((await find(db, 'UpcomingWorkingGroupOpening', id))?.groupId !== group) return
      await remove(db, 'UpcomingWorkingGroupOpening', id)
      await remove(db, 'WorkingGroupOpeningMetadata', id)
      await remove(db, 'ApplicationFormQuestion', id, 'openingMetadataId')
    } else if (action?.setGroupMetadata) {
      const { status, statusMessage, about, description } = action.setGroupMetadata.newMetadata ?? {}
      await upsert(db, 'WorkingGroupMetadata', group, {
        status: textUpdate(status),
        statusMessage: textUpdate(statusMessage),
        about: textUpdate(about),
        description: textUpdate(description),
      })
    }
  },
}))

/** What the working groups' notifications are about. A role goes by the title of the opening that it came from. */
import type { Reader } from '../graphql/reader.ts'
import type { Subject } from '../notifications/subjects.ts'

const metadataOf = (reader: Reader, openingId: unknown) =>
  reader.byId('WorkingGroupOpeningMetadata', openingId as string)

const opening: Subject = {
  entity: 'WorkingGroupOpening',
  show: async ({ id }, reader) => ({ title: (await metadataOf(reader, id))?.title, path: `/hiring/opening/${id}` }),
}

const role: Subject = {
  entity: 'Worker',
  async show({ applicationId }, reader) {
    const application = await reader.byId('WorkingGroupApplication', applicationId as string)
    return { title: application && (await metadataOf(reader, application.openingId))?.title, path: '/hiring/roles' }
  },
}

export const HIRING_SUBJECTS = {
  newOpening: opening,
  applicationReceived: opening,
  applicationAccepted: opening,
  applicationRejected: opening,
  applicationExcluded: opening,
  applicationCrowdedOut: opening,
  openingCancelled: opening,
  rewardMissed: role,
  rewardChanged: role,
  stakeLowered: role,
  slashAnnounced: role,
  slashPaused: role,
  slashResumed: role,
  slashCancelled: role,
  stakeSlashed: role,
  roleTerminated: role,
  roleLeft: role,
}

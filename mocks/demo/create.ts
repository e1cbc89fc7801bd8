/** Creates the demo community as its members would: by signed calls, uploads, the faucet and the auth API. */
import { addViews } from './steps/audience.ts'
import { addAvatars } from './steps/avatars.ts'
import { addDirectory } from './steps/directory.ts'
import { addFollows } from './steps/follows.ts'
import { addForum } from './steps/forum.ts'
import { addOpenings, hireCurator } from './steps/hiring.ts'
import { addMembers, type Network } from './steps/members.ts'
import { addReports } from './steps/reports.ts'
import { addVideos, ensurePlays } from './steps/videos.ts'

export async function createDemo(network: Network): Promise<void> {
  const community = await addMembers(network)
  const curator = await hireCurator(community)
  await Promise.all([addOpenings(community), addForum(community), addVideos(community, curator)])
  await ensurePlays(community)
  await Promise.all([addViews(community), addDirectory(community)])
  await addFollows(community)
  await addReports(community)
  await addAvatars(community)
}

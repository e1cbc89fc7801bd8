/** A community with one of everything that is hidden or private, each marked by a word, and every kind of caller. */
import { JOY } from '#protocol/joy.ts'
import { hashOf } from '#server/gateway/auth/secrets.ts'
import { playable, startCommunity } from './content.ts'
import { forumClient } from './forum-client.ts'
import { ours } from './forum.ts'
import { anonymous, OPERATOR_SECRET, program } from './operator.ts'

export async function startSecretsWorld() {
  const world = await startCommunity({ operatorSecret: OPERATOR_SECRET })
  const { ask, remark, gateway, chain } = world
  const { url, db } = gateway
  const [owner, commenter, member, curator, forumModerator, blocked] = await Promise.all(
    Array.from({ length: 6 }, () => world.member()),
  )
  const callers = {
    visitor: world.visitor,
    anonymous: await anonymous(url),
    ...{ blocked, member, owner, commenter, curator, forumModerator },
    lead: await world.lead(),
    program: await program(url),
    delegate: await program(url),
    operator: await anonymous(url, OPERATOR_SECRET),
  }
  const operate = (mutation: string) => ask(`mutation { ${mutation} }`, {}, callers.operator)
  const exclude = (type: string, id: string) =>
    operate(`excludeContent(type: ${type}, ids: "${id}", rationale: "WhyExcluded") { __typename }`)
  const clientOf = ({ key, id }) => forumClient(chain.api, key, id, gateway.caughtUp)
  const [lead, author] = [clientOf(callers.lead), clientOf(commenter)]
  await lead.hire(clientOf(curator), 'contentWorkingGroup')
  await lead.hire(clientOf(forumModerator))

  await remark(member, { createVideoCategory: { name: 'HiddenCategory' } })
  const categoryId = (await ask('{ videoCategories { id } }')).videoCategories[0].id
  const openChannel = await world.channel(owner)
  const hiddenChannel = await world.channel(owner, { title: 'HiddenContent', isPublic: true, avatarPhoto: 0 }, 1)
  const secret = playable({
    title: 'HiddenContent',
    license: { code: 1000, customText: 'HiddenContent' },
    mediaType: { container: 'HiddenContent' },
    subtitles: [{ type: 'HiddenContent', language: 'en', mimeType: 'text/vtt', newAsset: 2 }],
  })
  const open = await world.video(openChannel, playable(), 2)
  const [censored, excluded] = [await world.video(openChannel, secret, 3), await world.video(openChannel, secret, 3)]
  const unsupported = await world.video(openChannel, { ...secret, category: categoryId }, 3)
  const inHiddenChannel = await world.video(hiddenChannel, secret, 3)
  const underHidden = await world.comment(member, excluded, 'HiddenContent')
  await remark(member, { reactComment: { commentId: underHidden, reactionId: 1 } })
  await remark(member, { reactVideo: { videoId: excluded.id, reaction: 'LIKE' } })
  const payment = { makeChannelPayment: { videoId: excluded.id, rationale: 'HiddenContent' } }
  await remark(member, payment, [openChannel.rewardAccount, JOY])
  await world.ownerRemark(hiddenChannel, { banOrUnbanMemberFromChannel: { memberId: blocked.id, option: 'BAN' } })
  await world.send(owner, await world.channelUpdate(hiddenChannel, '0x', [[blocked, 'AddVideo']]))
  const commentId = await world.comment(commenter, open, 'ExcludedComment')
  await remark(commenter, { editComment: { commentId, newBody: 'ExcludedComment again' } })

  const [general, closed] = [await lead.createCategory('General'), await lead.createCategory('Closed')]
  const thread = await author.startThread(await lead.createCategory('Under', closed), 'HiddenThread', 'HiddenPost', [
    'HiddenTag',
  ])
  const closesAt = BigInt(Date.now() + 86_400_000)
  const remarks = [
    { createPoll: { threadId: BigInt(thread.id), question: 'HiddenPoll', options: ['HiddenPoll', 'No'], closesAt } },
    { reactToPost: { postId: BigInt(thread.postId), reaction: 0, isOn: true } },
  ]
  await author.batch(remarks.map((each) => chain.api.tx.members.memberRemark(commenter.id, ours(each), null)))
  const answered = await clientOf(owner).reply(thread, 'HiddenReply')
  const openThread = await author.startThread(general, 'Open')
  const removed = await author.reply(openThread, 'RemovedPost')

  const asMember = `addVideoView(videoId: "${excluded.id}") { added }
    followChannel(channelId: "${hiddenChannel.id}") { added }
    saveWatchProgress(entries: [{ videoId: "${excluded.id}", position: 1 }, { videoId: "${open.id}", position: 4242.5 }])
    reportVideo(videoId: "${open.id}", rationale: "PrivateReport") { __typename }`
  await ask(`mutation { ${asMember} }`, {}, member)
  await operate(`setVideoHero(videoId: "${excluded.id}", heroTitle: "HiddenContent", heroPosterUrl: "", videoCutUrl: "") { id }
    setCategoryFeaturedVideos(categoryId: "${categoryId}", videos: { videoId: "${unsupported.id}" }) { categoryId }`)

  await lead.batch([
    chain.api.tx.forum.moderatePost({ Lead: null }, general, openThread.id, removed, 'Rude'),
    chain.api.tx.forumWorkingGroup.leadRemark(
      ours({ setCategoryHidden: { categoryId: BigInt(closed), isHidden: true } }),
    ),
  ])
  await world.setHidden(censored, true)
  await exclude('Video', excluded.id)
  await exclude('Channel', hiddenChannel.id)
  await exclude('Comment', commentId)
  await operate(`setCategorySupported(categoryId: "${categoryId}", isSupported: false) { id }
    setAccountBlocked(memberId: "${blocked.id}", isBlocked: true) { id }
    setProgramDelegate(address: "${callers.delegate.address}")`)

  const credentials = [
    OPERATOR_SECRET,
    hashOf(OPERATOR_SECRET),
    callers.anonymous.userId,
    callers.program.token,
    hashOf(callers.program.token),
    ...(await db.selectFrom('session').select('idHash').execute()).map(({ idHash }) => idHash),
    ...(await db.selectFrom('encryptionArtifacts').selectAll().execute()).flatMap((row) => [
      row.lookupId,
      row.encryptedSeed,
    ]),
  ]
  const videos = [censored, excluded, unsupported, inHiddenChannel]
  return {
    ...world,
    callers,
    credentials,
    operate,
    hidden: { videos, channel: hiddenChannel, categoryId, commentId, underHidden, thread, answered },
  }
}

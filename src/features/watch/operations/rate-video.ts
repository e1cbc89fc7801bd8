import type { PendingKind } from '#client/transactions/pending.ts'
import { runTransaction } from '#client/transactions/run.ts'
import { REACTION } from '#protocol/metadata/remarks.ts'
import { ifAdmitted, memberRemark } from './remarks.ts'

export type Rating = keyof typeof REACTION

/** The same rating again takes it back, and the other replaces it. `outcome` is how it will then stand. */
export const rateVideo: PendingKind<{ videoId: string; rating: Rating; outcome: Rating | null }> = {
  name: 'video-rating',
  async send({ videoId, rating }, report) {
    await runTransaction(
      report,
      ifAdmitted(
        videoId,
        'react',
        memberRemark({ reactVideo: { videoId: BigInt(videoId), reaction: REACTION[rating] } }),
      ),
    )
  },
}

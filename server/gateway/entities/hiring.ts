import { SLASH_STATES } from '#protocol/hiring/countdown.ts'
import { EXCLUSIONS } from '#protocol/hiring/ranking.ts'
import { RANKINGS } from '#protocol/remarks/hiring.ts'
import {
  bigInt,
  boolean,
  dateTime,
  documented,
  flag,
  governance,
  indexed,
  int,
  internal,
  many,
  one,
  oneOf,
  optional,
  sameId,
  status,
  string,
} from './entity.ts'

const runtimeId = documented('Its number on chain, within its group.', int)

export const hiringEntities = {
  WorkingGroup: governance('A team of paid workers under a lead.', {
    name: string,
    leader: optional(one('Worker')),
    metadata: optional(sameId('WorkingGroupMetadata')),
    budget: bigInt,
    workers: many('Worker', 'group'),
    openings: many('WorkingGroupOpening', 'group'),
  }),

  WorkingGroupMetadata: governance('What a lead says about their group.', {
    status: optional(string),
    statusMessage: optional(string),
    about: optional(string),
    description: optional(string),
  }),

  Worker: governance('A member’s role in a working group, present or past.', {
    createdAt: dateTime,
    runtimeId,
    group: one('WorkingGroup'),
    membership: one('Membership'),
    application: one('WorkingGroupApplication'),
    roleAccount: documented('The account that signs for the role.', indexed(string)),
    rewardAccount: string,
    stakeAccount: string,
    status: status('WorkerStatus', 'WorkerStatus', ['Active', 'Leaving', 'Left', 'Terminated']),
    isActive: flag(true),
    isLead: flag(false),
    stake: bigInt,
    rewardPerBlock: bigInt,
    missingRewardAmount: documented('What the group owes because its budget ran out.', optional(bigInt)),
    payouts: many('RewardPaidEvent', 'worker'),
    slashes: many('StakeSlashedEvent', 'worker'),
  }),

  SlashNotice: governance('A slash of which a lead has given notice. Only Tributary has these.', {
    createdAt: dateTime,
    worker: one('Worker'),
    amount: bigInt,
    rationale: string,
    state: oneOf('SlashNoticeState', SLASH_STATES),
    changedAt: dateTime,
    remaining: documented('The milliseconds that were left of the countdown at `changedAt`.', bigInt),
    changedIn: internal(indexed(string)),
  }),

  WorkingGroupOpening: governance('A role that members can apply for.', {
    createdAt: indexed(dateTime),
    runtimeId,
    group: one('WorkingGroup'),
    type: oneOf('WorkingGroupOpeningType', ['REGULAR', 'LEADER']),
    status: status('WorkingGroupOpeningStatus', 'OpeningStatus', ['Open', 'Filled', 'Cancelled']),
    metadata: sameId('WorkingGroupOpeningMetadata'),
    stakeAmount: documented('The least that an applicant must stake.', bigInt),
    unstakingPeriod: documented('In blocks.', int),
    rewardPerBlock: bigInt,
    applications: many('WorkingGroupApplication', 'opening'),
    rules: optional(sameId('OpeningPolicy')),
    inBlock: internal(int),
  }),

  OpeningPolicy: governance('An opening’s stages and its cap on applicants. Only Tributary has these.', {
    startsAt: optional(dateTime),
    closesAt: documented('When applications end and the review begins.', optional(dateTime)),
    reviewLength: documented('In milliseconds.', optional(bigInt)),
    expiresAt: optional(dateTime),
    maxApplicants: optional(int),
    ranking: oneOf('ApplicantRanking', RANKINGS),
    isStakeExact: boolean,
  }),

  UpcomingWorkingGroupOpening: governance('An opening that a lead has announced, and that is not on chain yet.', {
    createdAt: dateTime,
    group: one('WorkingGroup'),
    expectedStart: optional(dateTime),
    stakeAmount: optional(bigInt),
    rewardPerBlock: optional(bigInt),
    metadata: sameId('WorkingGroupOpeningMetadata'),
  }),

  WorkingGroupOpeningMetadata: governance('What an opening says about the role.', {
    originallyValid: documented('False if the bytes on chain were not `OpeningMetadata`.', boolean),
    title: optional(string),
    shortDescription: optional(string),
    description: optional(string),
    applicationDetails: optional(string),
    hiringLimit: optional(int),
    expectedEnding: optional(dateTime),
    applicationFormQuestions: many('ApplicationFormQuestion', 'openingMetadata'),
  }),

  ApplicationFormQuestion: governance('A question that an opening puts to applicants.', {
    openingMetadata: one('WorkingGroupOpeningMetadata'),
    index: int,
    question: optional(string),
    type: oneOf('ApplicationFormQuestionType', ['TEXT', 'TEXTAREA']),
  }),

  WorkingGroupApplication: governance(
    'A member’s application. Its stake stays locked until they withdraw, or leave the role.',
    {
      createdAt: dateTime,
      runtimeId,
      opening: one('WorkingGroupOpening'),
      applicant: one('Membership'),
      stake: bigInt,
      roleAccount: string,
      rewardAccount: string,
      stakingAccount: string,
      status: status('WorkingGroupApplicationStatus', 'ApplicationStatus', [
        'Pending',
        'Accepted',
        'Rejected',
        'Withdrawn',
        'Cancelled',
      ]),
      answers: many('ApplicationFormQuestionAnswer', 'application'),
      note: documented('What it says beyond answers to the questions. Only Tributary has this.', optional(string)),
      exclusion: documented(
        'Why the opening’s rules put it out of the running. Only Tributary has this.',
        optional(oneOf('ApplicationExclusion', EXCLUSIONS)),
      ),
      crowdedOutBy: internal(optional(one('WorkingGroupApplication'))),
    },
  ),

  ApplicationFormQuestionAnswer: governance('An applicant’s answer to one question.', {
    application: one('WorkingGroupApplication'),
    question: one('ApplicationFormQuestion'),
    answer: string,
  }),
}

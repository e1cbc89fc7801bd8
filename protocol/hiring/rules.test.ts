import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { decodeRemark, encodeRemark } from '../remarks/envelope.ts'
import { RANKINGS, refuseRules, refuseSlash, SLASH_STEPS } from '../remarks/hiring.ts'
import { afterStep, isDue, remainingAt, type Countdown } from './countdown.ts'
import { admit, ranked, type Entrant } from './ranking.ts'
import { beginReview, expiryOf, NO_RULES, rulesFrom, stageAt, STAGES } from './stages.ts'

const check = (property) => fc.assert(property, { seed: 7, numRuns: 500 })

const [NOW, DAY] = [1_000, 86_400_000n]
const time = fc.integer({ min: NOW, max: NOW + 100 })
const maybe = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 3 })
const large = fc.bigInt({ min: 0n, max: 2n ** 64n - 1n })
const moment = maybe(fc.oneof({ arbitrary: time.map(BigInt), weight: 9 }, large))

const remarks = fc.record({
  startsAt: moment,
  closesAt: moment,
  reviewLength: maybe(fc.oneof({ arbitrary: fc.bigInt({ min: 0n, max: 50n }), weight: 9 }, large)),
  maxApplicants: maybe(fc.nat(5)),
  ranking: maybe(fc.nat(2)),
  isStakeExact: maybe(fc.boolean()),
})
const validRules = remarks.filter((remark) => !refuseRules(remark, true, NOW)).map(rulesFrom)

describe('stages', () => {
  test('only go forward', () =>
    check(
      fc.property(validRules, time, fc.nat(200), (rules, now, wait) => {
        expect(STAGES.indexOf(stageAt(rules, now + wait))).toBeGreaterThanOrEqual(STAGES.indexOf(stageAt(rules, now)))
      }),
    ))

  test('none is skipped, and every date is one that a database can hold', () =>
    check(
      fc.property(validRules, (rules) => {
        expect(stageAt(rules, Math.max(rules.startsAt ?? 0, NOW))).toBe('OPEN')
        if (rules.closesAt !== null) expect(stageAt(rules, rules.closesAt)).toBe('REVIEW')
        if (expiryOf(rules) !== null) expect(stageAt(rules, expiryOf(rules))).toBe('EXPIRED')
        expect(new Date(expiryOf(rules) ?? rules.closesAt ?? rules.startsAt ?? 0).getFullYear()).toBeLessThan(1974)
      }),
    ))

  test('a review begins once, from the open stage, and lasts its full length', () =>
    check(
      fc.property(validRules, time, (rules, now) => {
        const inReview = beginReview(rules, now)
        expect(inReview !== null).toBe(stageAt(rules, now) === 'OPEN')
        if (!inReview) return
        expect([stageAt(inReview, now), beginReview(inReview, now)]).toEqual(['REVIEW', null])
        expect(expiryOf(inReview)).toBe(rules.reviewLength && now + rules.reviewLength)
      }),
    ))

  test('rules survive the wire', () =>
    check(
      fc.property(remarks, (remark) => {
        expect(decodeRemark(encodeRemark({ hiring: { setOpeningRules: remark } })).hiring.setOpeningRules).toEqual(
          remark,
        )
      }),
    ))

  test.each([
    [{ startsAt: 367n * DAY }, 'BadStart'],
    [{ closesAt: BigInt(NOW) }, 'BadClosing'],
    [{ startsAt: 5000n, closesAt: 4000n }, 'BadClosing'],
    [{ reviewLength: 0n }, 'BadReviewLength'],
    [{ maxApplicants: 501 }, 'BadCap'],
    [{ ranking: 1, isStakeExact: true }, 'BadRanking'],
  ])('%o is refused', (remark, refusal) => expect(refuseRules(remark, true, NOW)).toBe(refusal))
})

describe('ranking', () => {
  const entrant = fc.record({ memberId: fc.nat(12).map(String), stake: fc.bigInt({ min: 10n, max: 14n }) })
  const withdrawal = fc.nat(5)

  test('the rank that an applicant is shown is the one they get, and the cap holds through withdrawals', () =>
    check(
      fc.property(validRules, fc.array(fc.tuple(fc.oneof(entrant, entrant, withdrawal), time)), (rules, steps) => {
        let running: Entrant[] = []
        for (const [runtimeId, [step, now]] of steps.entries()) {
          if (typeof step === 'number') {
            running = running.toSpliced(step, 1)
            continue
          }
          const admission = admit({ rules, stake: 10n, running }, step, now)
          if (admission.exclusion !== null) continue
          expect(stageAt(rules, now)).toBe('OPEN')
          if (rules.isStakeExact) expect(step.stake).toBe(10n)
          if (admission.crowdsOut)
            expect([rules.ranking, admission.crowdsOut.stake < step.stake]).toEqual(['STAKE', true])
          running = ranked(rules, [...running.filter((one) => one !== admission.crowdsOut), { ...step, runtimeId }])
          expect(running[admission.rank - 1].runtimeId).toBe(runtimeId)
          expect(running.length).toBeLessThanOrEqual(rules.maxApplicants ?? Infinity)
          if (rules.maxApplicants) expect(new Set(running.map(({ memberId }) => memberId)).size).toBe(running.length)
        }
      }),
    ))

  test('those left in the running are the best of all who applied', () =>
    check(
      fc.property(
        fc.constantFrom(...RANKINGS),
        fc.integer({ min: 1, max: 4 }),
        fc.array(entrant),
        (ranking, cap, all) => {
          const rules = { ...NO_RULES, ranking, maxApplicants: cap }
          const entrants = all.map(({ stake }, runtimeId) => ({ stake, runtimeId, memberId: String(runtimeId) }))
          let running: Entrant[] = []
          for (const next of entrants) {
            const admission = admit({ rules, stake: 10n, running }, next, NOW)
            if (admission.exclusion === null) running = [...running.filter((one) => one !== admission.crowdsOut), next]
          }
          const best = ranking === 'STAKE' ? entrants.toSorted((a, b) => Number(b.stake - a.stake)) : entrants
          expect(ranked(rules, running)).toEqual(best.slice(0, cap))
        },
      ),
    ))
})

describe('an announced slash', () => {
  const steps = fc.array(fc.tuple(fc.nat(30), fc.constantFrom(...SLASH_STEPS)))

  test('is due once it has run for its whole countdown, and never after it is cancelled', () =>
    check(
      fc.property(fc.integer({ min: 1, max: 60 }), steps, (length, steps) => {
        let countdown: Countdown = { state: 'RUNNING', changedAt: NOW, remaining: length }
        let [now, hasRun, isCancelled] = [NOW, 0, false]
        for (const [wait, step] of steps) {
          now += wait
          if (countdown.state === 'RUNNING') hasRun += wait
          expect(remainingAt(countdown, now)).toBe(Math.max(length - hasRun, 0))
          expect(isDue(countdown, now)).toBe(!isCancelled && countdown.state !== 'PAUSED' && hasRun >= length)
          countdown = afterStep(countdown, step, now) ?? countdown
          isCancelled ||= step === 'CANCEL'
        }
      }),
    ))

  test.each([
    [{}, {}, null],
    [{}, { isOrdinary: false }, 'NotSlashable'],
    [{}, { hasPendingSlash: true }, 'SlashPending'],
    [{ amount: '11' }, {}, 'BadAmount'],
    [{ amount: '0x5' }, {}, 'BadAmount'],
    [{ countdown: 0n }, {}, 'BadCountdown'],
    [{ rationale: ' ' }, {}, 'BadReason'],
  ])('%o of %o gives %s', (change, worker, refusal) => {
    const remark = { workerId: 1n, amount: '10', countdown: DAY, rationale: 'Absent', ...change }
    expect(refuseSlash(remark, { isOrdinary: true, stake: 10n, hasPendingSlash: false, ...worker })).toBe(refusal)
  })
})

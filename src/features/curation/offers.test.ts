import { expect, test } from 'vitest'
import { createCuratorGroupCall } from '#protocol/curators.ts'
import { offersFor } from './offers.ts'

const group = (powersByLevel, { active = true, curatorId = 3n } = {}) => ({
  ...(createCuratorGroupCall(powersByLevel).args as object),
  ...{ id: 1n, active, curators: new Map([[curatorId, new Set()]]) },
})

function offers(groups, { item = {}, facts = {}, isLead = false } = {}) {
  const it = { kind: 'Video', id: '5', isHidden: false, isWaiting: true, ...item }
  const known = new Map([[`${it.kind}:5`, { level: 0, isNft: false, files: new Set([1n]), ...facts }]])
  return offersFor(it, { memberId: '7', curator: { runtimeId: 3, isLead }, standing: { groups, facts: known } })
}

const usual = [group(undefined)]

test('a curator is offered what an active group of theirs may do at the channel’s level', () => {
  expect(offers(usual)).toEqual(['dismiss', 'hide', 'deleteFiles'])
  expect(offers(usual, { facts: { level: 1 } })).toEqual(['dismiss'])
  expect(offers([group([[1, ['hideVideos']]])], { facts: { level: 1 } })).toEqual(['dismiss', 'hide'])
  expect(offers([group([[0, ['hideVideos']]])], { item: { kind: 'Channel' } })).toEqual(['dismiss'])
  expect(offers([group(undefined, { active: false }), group(undefined, { curatorId: 4n })])).toEqual(['dismiss'])
  expect(offers([], { isLead: true, facts: { level: 9 } })).toEqual(['dismiss', 'hide', 'deleteFiles'])
})

test('files are offered for deletion only if there are some, and an NFT’s take their own permission', () => {
  expect(offers(usual, { facts: { files: new Set() } })).not.toContain('deleteFiles')
  expect(offers(usual, { facts: { isNft: true } })).not.toContain('deleteFiles')
  expect(offers([group([[0, ['deleteNftFiles']]])], { facts: { isNft: true } })).toContain('deleteFiles')
})

test('an appeal is granted or rejected, never dismissed, and a colleague’s claim leaves nothing', () => {
  const item = { isHidden: true, hasAppeal: true }
  expect(offers(usual, { item })).toEqual(['rejectAppeal', 'restore', 'deleteFiles'])
  expect(offers([], { item })).toEqual([])
  expect(offers(usual, { item: { claimant: { id: '8' } } })).toEqual([])
  expect(offers(usual, { item: { claimant: { id: '7' } } })).toContain('hide')
})

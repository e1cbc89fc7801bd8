import { expect, test } from 'vitest'
import { ADD_PLAYLISTS, PLAYLIST } from '#protocol/directory/playlist.ts'
import { newDirectory } from '#protocol/directory/testing/directory.ts'
import { changeVideos, createPlaylist, rearrange } from './operations.ts'

async function playlistOf(videoIds: string[]) {
  const directory = newDirectory()
  await directory.must('lead', ...ADD_PLAYLISTS)
  await directory.must(
    'member:1',
    createPlaylist('1', { title: 'Mine', description: '', audience: 'public' }, videoIds),
  )
  return { ...directory, videos: async () => (await directory.entity(1)).values[PLAYLIST.videos] }
}

const [first, second] = ['1', '2'].map((id) => ({ id, video: {} }))

test('a new order keeps a video that another tab has saved meanwhile', async () => {
  const { must, videos } = await playlistOf(['1', '2'])
  await must('member:1', changeVideos('1', 'ADD', ['3']))
  await must('member:1', ...rearrange('1', [first, second], [second, first]))
  expect(await videos()).toEqual(['3', '2', '1'])
})

test('a playlist can be reordered after one of its videos is deleted', async () => {
  const [{ must, videos, ledger }, gone] = [await playlistOf(['1', '2', '3']), { id: '3' }]
  ledger.set('Video', '3', null)
  await must('member:1', ...rearrange('1', [first, second, gone], [second, gone, first]))
  expect(await videos()).toEqual(['2', '3', '1'])
})

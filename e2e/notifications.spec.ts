import { expect } from '@playwright/test'
import { test } from './network.ts'
import { BLANK, comment, createChannel, DEMO, newcomer, publish, signIn, signUp, unique, visit } from './steps.ts'

test('a creator is told of a comment, follows it, and turns such notices off', async ({ newBrowser }) => {
  const [creator, viewer, title] = [await newBrowser(BLANK), await newBrowser(BLANK), unique('Tide')]
  await signUp(creator, newcomer(unique('creator')))
  await createChannel(creator, unique('Shore'))
  await publish(creator, title)
  await signIn(viewer, DEMO.member)
  await visit(viewer, creator.url())
  await comment(viewer, 'Lovely <b>light</b>')

  await visit(creator, '/settings/notifications')
  await creator.getByLabel('Comments on your videos, in the app').uncheck()
  await expect(creator.locator('tr[aria-busy=true]')).toHaveCount(0)
  await comment(viewer, 'And the sound')

  await creator.reload()
  await expect(creator.getByLabel('Comments on your videos, in the app')).not.toBeChecked()
  await creator.getByRole('link', { name: 'Notifications: 1 unread' }).click()
  await expect(creator.getByRole('main').getByRole('listitem')).toHaveText([/Lovely <b>light<\/b>/])
  await creator.getByRole('link', { name: `commented on “${title}”` }).click()
  await expect(creator.getByRole('heading', { level: 1, name: title })).toBeVisible()
  await expect(creator.getByRole('link', { name: 'Notifications', exact: true })).toBeVisible()
})

test('an unsubscribe link that is not valid says so', async ({ newBrowser }) => {
  const page = await newBrowser('/unsubscribe?token=old')
  await page.getByRole('button', { name: 'Unsubscribe' }).click()
  await expect(page.getByRole('alert')).toContainText('This link is not valid any more')
})

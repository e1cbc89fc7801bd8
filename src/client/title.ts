import { t } from '#ui/text.ts'

/** Other clients can publish a video, a channel or a thread without a title. */
export const titleOf = ({ title }: { title: string | null }): string => title?.trim() || t`Untitled`

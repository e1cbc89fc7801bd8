/** A GraphQL filter for the videos that may be put forward: public and playable. An unlisted one still opens by link. */
export const LISTED = {
  isPublic_eq: true,
  media: { isAccepted_eq: true },
  channel: { isPublic_eq: true },
}

export const openingPath = (id: string): string => `/hiring/opening/${id}`

export const upcomingPath = (id: string): string => `/hiring/upcoming/${id}`

export const groupPath = (id: string): string => `/hiring/group/${id}`

/** With the id of an announcement, the form starts from that. */
export const newOpeningPath = (group: string, upcomingId?: string): string =>
  `${groupPath(group)}/new${upcomingId ? `?${new URLSearchParams({ from: upcomingId })}` : ''}`

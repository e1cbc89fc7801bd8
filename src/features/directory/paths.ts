export const classPath = (id: string, page?: 'new' | 'import' | 'schemas' | 'permissions'): string =>
  `/directory/class/${id}${page ? `/${page}` : ''}`

export const entityPath = (id: string): string => `/directory/entity/${id}`

export const playlistPath = (id: string): string => `/playlist/${id}`

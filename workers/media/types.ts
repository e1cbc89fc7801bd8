export interface MediaInfo {
  mimeType: string
  /** In seconds. */
  duration: number
  /** Absent for sound alone. */
  size?: { width: number; height: number }
  /** Absent where this browser cannot decode the picture. */
  thumbnail?: Blob
}

/** Work on files that would block the page. */
export interface Media {
  /** Reads the file's content, whatever its name. Null if it is not video or audio. */
  probe: (file: Blob) => Promise<MediaInfo | null>
  hash: (file: Blob, onProgress?: (fraction: number) => void) => Promise<string>
}

/** How a gateway's operator dresses the app. Null leaves a part as it is built. */
export interface Look {
  /** Shown to people. Signed requests go on naming `appName`. */
  name: string | null
  /** As `#rrggbb`. */
  accent: string | null
  logoUrl: string | null
}

export const LOOK_LIMITS = { nameLength: 40, accent: /^#[\da-f]{6}$/i }

/** The working groups as bag ids name them, in wire order. */
export const BAG_GROUPS = [
  'Forum',
  'Storage',
  'Content',
  'OperationsAlpha',
  'App',
  'Distribution',
  'OperationsBeta',
  'OperationsGamma',
  'Membership',
] as const

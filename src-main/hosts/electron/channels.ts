/** All that passes between the preload and the main process. */
export const CHANNELS = {
  call: 'call',
  backUp: 'back-up',
  restore: 'restore',
  print: 'print',
  event: 'event',
} as const;

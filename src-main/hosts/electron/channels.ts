/** All that passes between the preload and the main process. */
export const CHANNELS = {
  call: 'call',
  backUp: 'back-up',
  restore: 'restore',
  printers: 'printers',
  print: 'print',
  printPdf: 'print-pdf',
  event: 'event',
} as const;

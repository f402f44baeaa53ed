import { counted } from '../../shared/model/text.ts';
import { translated } from '../app/language.ts';

export const words = translated(
  {
    parts: 'Parts to print',
    'cut-list': 'Cut list',
    'coupling-order': 'Coupling order',
    'block-lists': 'Wagon lists',
    paper: 'Paper',
    print: 'Print',
    save: 'Save as PDF',
    cancel: 'Cancel',
    workOrder: 'Work order',
    pages: (count: number) => counted(count, 'page', 'pages'),
    page: (page: number, pages: number) => `Page ${page} of ${pages}`,
    making: 'Laying out the pages…',
    preparing: (page: number, pages: number) => `Preparing page ${page} of ${pages} for the printer…`,
    noParts: 'Nothing to print',
    chooseParts: 'Tick at least one part above.',
  },
  {
    parts: 'Zu druckende Teile',
    'cut-list': 'Rangierzettel',
    'coupling-order': 'Kuppelfolge',
    'block-lists': 'Wagenlisten',
    paper: 'Papier',
    print: 'Drucken',
    save: 'Als PDF speichern',
    cancel: 'Abbrechen',
    workOrder: 'Rangierauftrag',
    pages: (count) => counted(count, 'Seite', 'Seiten'),
    page: (page, pages) => `Seite ${page} von ${pages}`,
    making: 'Die Seiten werden gesetzt …',
    preparing: (page, pages) => `Seite ${page} von ${pages} wird für den Drucker vorbereitet …`,
    noParts: 'Nichts zu drucken',
    chooseParts: 'Wählen Sie oben mindestens einen Teil.',
  },
);

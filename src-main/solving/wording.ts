import type { Text } from '../../shared/model/text.ts';

export const died: Text = {
  en: 'The background process ended unexpectedly; it may have run out of memory, or been kept from starting.',
  de: 'Der Hintergrundprozess wurde unerwartet beendet; vielleicht reichte der Arbeitsspeicher nicht, oder sein Start wurde verhindert.',
};

export const hung: Text = {
  en: 'The background process did not answer in time and was stopped.',
  de: 'Der Hintergrundprozess hat nicht rechtzeitig geantwortet und wurde beendet.',
};

export const cancelled: Text = { en: 'Cancelled.', de: 'Abgebrochen.' };

export const closing: Text = { en: 'Shuntplan is closing.', de: 'Shuntplan wird beendet.' };

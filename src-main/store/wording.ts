import type { Text } from '../../shared/model/text.ts';

export const gone = {
  yard: {
    en: 'This yard no longer exists. It may have been deleted in another window.',
    de: 'Diesen Bahnhof gibt es nicht mehr. Er wurde vielleicht in einem anderen Fenster gelöscht.',
  },
  train: {
    en: 'This train no longer exists. It may have been deleted in another window.',
    de: 'Diesen Zug gibt es nicht mehr. Er wurde vielleicht in einem anderen Fenster gelöscht.',
  },
  plan: {
    en: 'This plan no longer exists. Its train may have been deleted in another window.',
    de: 'Diesen Plan gibt es nicht mehr. Sein Zug wurde vielleicht in einem anderen Fenster gelöscht.',
  },
} satisfies Record<string, Text>;

export const diskFull = (file: string): Text => ({
  en: `The disk is full, so ${file} could not be written. What was saved before is safe. Free some space and try again.`,
  de: `Der Datenträger ist voll, daher konnte ${file} nicht geschrieben werden. Bereits Gespeichertes ist sicher. Schaffen Sie Platz und versuchen Sie es erneut.`,
});

export const diskFailed = (file: string): Text => ({
  en: `The disk failed to read or write ${file}; it may be full or disconnected. What was saved before is safe. Check the disk and try again.`,
  de: `Der Datenträger konnte ${file} nicht lesen oder schreiben; er ist vielleicht voll oder getrennt. Bereits Gespeichertes ist sicher. Prüfen Sie ihn und versuchen Sie es erneut.`,
});

export const outOfReach = (file: string): Text => ({
  en: `${file} cannot be opened or written: its folder is read-only or missing, or you lack the right to it. Nothing was changed.`,
  de: `${file} lässt sich nicht öffnen oder schreiben: Der Ordner ist schreibgeschützt oder fehlt, oder Ihnen fehlt die Berechtigung. Nichts wurde geändert.`,
});

export const busy = (file: string): Text => ({
  en: `Another program is keeping ${file} locked. Nothing was changed. Try again in a moment.`,
  de: `Ein anderes Programm hält ${file} gesperrt. Nichts wurde geändert. Versuchen Sie es gleich noch einmal.`,
});

export const foreign = (file: string): Text => ({
  en: `${file} is not a Shuntplan database. It was left untouched.`,
  de: `${file} ist keine Shuntplan-Datenbank. Die Datei wurde nicht verändert.`,
});

export const newer = (file: string): Text => ({
  en: `${file} was written by a newer Shuntplan and was left untouched. Install the newer version to open it.`,
  de: `${file} stammt von einem neueren Shuntplan und wurde nicht verändert. Installieren Sie die neuere Version, um die Datei zu öffnen.`,
});

export const damagedFile = (file: string): Text => ({
  en: `${file} is damaged, or is not a Shuntplan database. Nothing was changed.`,
  de: `${file} ist beschädigt oder keine Shuntplan-Datenbank. Nichts wurde geändert.`,
});

export const setAside = (folder: string): Text => ({
  en: `The database is damaged and has been set aside in ${folder}. Restore a backup, or start empty.`,
  de: `Die Datenbank ist beschädigt und wurde nach ${folder} verschoben. Stellen Sie eine Sicherung wieder her oder beginnen Sie leer.`,
});

export const missing = (file: string): Text => ({
  en: `The database ${file} is missing or empty, though there are backups of it. Restore one, or start empty.`,
  de: `Die Datenbank ${file} fehlt oder ist leer, obwohl es Sicherungen gibt. Stellen Sie eine wieder her oder beginnen Sie leer.`,
});

export const notDamaged: Text = {
  en: 'Starting empty is only for a database that is damaged or missing. Nothing was changed.',
  de: 'Leer beginnen lässt sich nur bei einer beschädigten oder fehlenden Datenbank. Nichts wurde geändert.',
};

export const isTheDatabase = (file: string): Text => ({
  en: `${file} is the database in use. Choose another file.`,
  de: `${file} ist die Datenbank, die gerade benutzt wird. Wählen Sie eine andere Datei.`,
});

export const cannotOpen = (file: string, log: string): Text => ({
  en: `${file} could not be opened or upgraded, and was left as it is. The details are in ${log}.`,
  de: `${file} ließ sich nicht öffnen oder aktualisieren und wurde nicht verändert. Einzelheiten stehen in ${log}.`,
});

export const seeLog = (log: string): Text => ({
  en: `The details are in ${log}.`,
  de: `Einzelheiten stehen in ${log}.`,
});

export const closed: Text = { en: 'Shuntplan is closing.', de: 'Shuntplan wird beendet.' };

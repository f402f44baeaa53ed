import type { Text } from '../model/text.ts';

const reinstall: Text = {
  en: 'Install Shuntplan again. If that does not help, send this report to whoever supplied it.',
  de: 'Installieren Sie Shuntplan neu. Hilft das nicht, senden Sie diesen Bericht an die Stelle, von der Sie es haben.',
};
const freeSpace: Text = {
  en: 'Free some disk space, and see that you may write to the folder for temporary files and that no virus scanner locks files there.',
  de: 'Schaffen Sie Speicherplatz. Prüfen Sie, ob Sie in den Ordner für temporäre Dateien schreiben dürfen und ob ein Virenscanner dort Dateien sperrt.',
};
const graphics: Text = {
  en: 'Update the graphics driver or the browser, or start the desktop app with --disable-gpu. If that does not help, install Shuntplan again.',
  de: 'Aktualisieren Sie den Grafiktreiber oder den Browser, oder starten Sie die Desktop-App mit --disable-gpu. Hilft das nicht, installieren Sie Shuntplan neu.',
};
const printer: Text = {
  en: 'Set up a printer in the system’s settings and print its own test page. Until then, save work orders as PDF and print them elsewhere.',
  de: 'Richten Sie in den Systemeinstellungen einen Drucker ein und drucken Sie dessen Testseite. Speichern Sie Rangieraufträge bis dahin als PDF und drucken Sie sie anderswo.',
};

const check = (en: string, de: string, advice: Text): { title: Text; advice: Text } => ({
  title: { en, de },
  advice,
});

/** Each check's name, and what to do if it fails. */
export const CHECKS = {
  versions: check('Versions', 'Versionen', {
    en: 'Update the system, or use another PC.',
    de: 'Aktualisieren Sie das System oder nutzen Sie einen anderen PC.',
  }),
  fuses: check('Electron’s fuses', 'Electron-Fuses', reinstall),
  sandbox: check('Sandbox', 'Sandbox', {
    en: 'Start Shuntplan as an ordinary user and without --no-sandbox. On Ubuntu, install the .deb.',
    de: 'Starten Sie Shuntplan als gewöhnlicher Benutzer und ohne --no-sandbox. Installieren Sie unter Ubuntu das .deb-Paket.',
  }),
  pages: check('The window’s files', 'Dateien des Fensters', reinstall),
  sqlite: check('SQLite module', 'SQLite-Modul', {
    en: 'Install the Shuntplan that was built for this system and processor, and see whether a virus scanner has removed one of its files.',
    de: 'Installieren Sie das Shuntplan für dieses System und diesen Prozessor, und prüfen Sie, ob ein Virenscanner eine seiner Dateien entfernt hat.',
  }),
  folder: check('Temporary data folder', 'Temporärer Datenordner', freeSpace),
  solver: check('Solver process', 'Rechenprozess', {
    en: 'See whether a virus scanner or a policy keeps Shuntplan from starting a second process.',
    de: 'Prüfen Sie, ob ein Virenscanner oder eine Richtlinie Shuntplan daran hindert, einen zweiten Prozess zu starten.',
  }),
  memory: check('Solver’s memory', 'Speicher des Rechenprozesses', {
    en: 'Use a PC with at least 2 GB of memory. If this one has that, send this report to whoever supplied Shuntplan.',
    de: 'Nutzen Sie einen PC mit mindestens 2 GB Arbeitsspeicher. Hat dieser so viel, senden Sie diesen Bericht an die Stelle, von der Sie Shuntplan haben.',
  }),
  list: check('Wagon list', 'Wagenliste', reinstall),
  plan: check('Plan', 'Plan', reinstall),
  pdf: check('PDF', 'PDF', reinstall),
  shift: check('Shift', 'Schicht', reinstall),
  drawing: check('Drawing', 'Zeichnung', graphics),
  preview: check('Print preview', 'Druckvorschau', graphics),
  backup: check('Backup', 'Sicherung', freeSpace),
  restore: check('Restore', 'Wiederherstellung', freeSpace),
  printers: check('Printers', 'Drucker', printer),
  print: check('Test page', 'Testseite', printer),
  save: check('Save dialog', 'Speichern-Dialog', {
    en: 'Choose a folder that you may write to. In a browser, allow this page to download files.',
    de: 'Wählen Sie einen Ordner, in den Sie schreiben dürfen. Erlauben Sie im Browser dieser Seite, Dateien herunterzuladen.',
  }),
};

export const STATES = {
  passed: { en: 'passed', de: 'bestanden' },
  failed: { en: 'FAILED', de: 'FEHLER' },
  'not-run': { en: 'not run', de: 'nicht geprüft' },
};

export const heading: Text = { en: 'Shuntplan self-check', de: 'Shuntplan-Selbsttest' };

export const summary = (passed: number, failed: number, notRun: number): Text => ({
  en: `${passed} passed, ${failed} failed, ${notRun} not run.`,
  de: `${passed} bestanden, ${failed} fehlgeschlagen, ${notRun} nicht geprüft.`,
});

export const after = (title: Text): Text => ({
  en: `“${title.en}” has to pass first.`,
  de: `Zuerst muss „${title.de}“ bestanden sein.`,
});
export const notReached: Text = {
  en: 'The self-check did not get this far.',
  de: 'So weit kam der Selbsttest nicht.',
};
export const onlyPackaged: Text = {
  en: 'Only in the installed desktop app, once its window has loaded.',
  de: 'Nur in der installierten Desktop-App, sobald ihr Fenster geladen ist.',
};
export const onlyDesktop: Text = {
  en: 'Only in the desktop app, once its window has loaded.',
  de: 'Nur in der Desktop-App, sobald ihr Fenster geladen ist.',
};
export const onlyMenu: Text = {
  en: 'Only from the desktop app’s Help menu.',
  de: 'Nur über das Hilfe-Menü der Desktop-App.',
};
export const onlyWindow: Text = {
  en: 'Needs a window: run the self-check under “About and backups”.',
  de: 'Braucht ein Fenster: Starten Sie den Selbsttest unter „Info und Sicherungen“.',
};
export const onlyByHand: Text = {
  en: 'Needs a person to try it, in the window’s self-check.',
  de: 'Muss von Hand ausprobiert werden, im Selbsttest des Fensters.',
};
export const noAnswer: Text = { en: 'No answer came in time.', de: 'Es kam nicht rechtzeitig eine Antwort.' };

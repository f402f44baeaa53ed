/** Formats that are not read. Each is named, with what to send instead. */
import { refuse, text } from '../../../shared/cells/messages.ts';
import type { Text } from '../../../shared/model/text.ts';
import { messages } from '../messages.ts';

const FROM_SENDER = text(
  'Ask the sender for the wagon list as CSV or xlsx, or as a TAF TSI train composition.',
  'Bitten Sie den Absender um die Wagenliste als CSV oder xlsx oder als Zugbildungsmeldung nach TAF TSI.',
);
const FROM_JMRI = text(
  "In JMRI, use the train's JSON manifest, or the cars' export to a CSV file.",
  'Verwenden Sie in JMRI das JSON-Manifest des Zuges oder den Export der Wagen in eine CSV-Datei.',
);
const COPY_TABLE = text(
  'Copy its table into a spreadsheet with the wagon numbers formatted as text, and save that as xlsx.',
  'Kopieren Sie die Tabelle in eine Tabellenkalkulation, mit den Wagennummern als Text, und speichern Sie sie als xlsx.',
);
const UNPACK = text(
  'Unpack it, and open the list itself.',
  'Entpacken Sie es und öffnen Sie die Liste selbst.',
);

const DOCUMENT = messages.foreign(text('a text document', 'ein Textdokument'), COPY_TABLE);
const ARCHIVE = messages.foreign(text('an archive', 'ein Archiv'), UNPACK);

/** By their first bytes, in hexadecimal. */
const SIGNATURES: [RegExp, Text][] = [
  [
    /^(89504e47|ffd8ff|47494638|49492a00|4d4d002a)/,
    messages.foreign(text('a picture', 'ein Bild'), FROM_SENDER),
  ],
  [/^(1f8b|377abcaf|52617221)/, ARCHIVE],
  [/^7b5c7274/, DOCUMENT],
];

/** Streams that tell other compound files from an xls file. */
const STREAMS: [string, Text][] = [
  ['WordDocument', DOCUMENT],
  [
    '__properties_version',
    messages.foreign(
      text('an Outlook message', 'eine Outlook-Nachricht'),
      text(
        'Save it as eml, or open its attachment.',
        'Speichern Sie sie als eml oder öffnen Sie ihren Anhang.',
      ),
    ),
  ],
];

/** By how their text begins. */
const OPENINGS: [RegExp, Text][] = [
  [
    /^(ISA\W\d\d\W|GS\*\w\w\*|ST\*\d{3}\*)/,
    messages.foreign(text('an ANSI X12 message', 'eine Nachricht nach ANSI X12'), FROM_SENDER),
  ],
  [
    /^(UNA\W{3}|UN[BH]\+)/,
    messages.foreign(text('an EDIFACT message', 'eine EDIFACT-Nachricht'), FROM_SENDER),
  ],
  [
    /^<[^]*<(\w+:)?railml[\s>]|^<(\w+:)?railml[\s>]/i,
    messages.foreign(text('a railML file', 'eine railML-Datei'), FROM_SENDER),
  ],
  [
    /^<[^]*\b(operations|roster|locomotive)-config[\s>]/,
    messages.foreign(text('a JMRI roster', 'eine Bestandsdatei von JMRI'), FROM_JMRI),
  ],
  [
    /^"?Operator"?,"?Description"?,"?Parameters|^RN,"?Railroad Name/,
    messages.foreign(text('a JMRI CSV manifest', 'ein CSV-Manifest von JMRI'), FROM_JMRI),
  ],
  [
    /^(?=[^]*(Manifest for train \(|Scheduled work (at|for) ))[^]*(\[ \]|\b(Pick ?up|Set ?out)s?\b)/,
    messages.foreign(text('a printed JMRI manifest', 'ein gedrucktes Manifest von JMRI'), FROM_JMRI),
  ],
  [
    /^HDTPS\.|^BS[NRD][A-Z\d]\d{17}[01]{7}/m,
    messages.foreign(
      text('a CIF timetable', 'ein Fahrplan im CIF-Format'),
      text(
        'It does not say which wagons a train takes. List the trains in a table with their destinations.',
        'Er nennt nicht, welche Wagen ein Zug mitnimmt. Führen Sie die Züge mit ihren Zielen in einer Tabelle auf.',
      ),
    ),
  ],
];

export function refuseForeignBytes(bytes: Buffer): void {
  const start = bytes.toString('hex', 0, 4);
  for (const [signature, cause] of SIGNATURES) if (signature.test(start)) refuse(cause);
  if (start === 'd0cf11e0')
    for (const [name, cause] of STREAMS) if (bytes.includes(name, 0, 'utf16le')) refuse(cause);
}

export function refuseForeignText(start: string): void {
  for (const [opening, cause] of OPENINGS) if (opening.test(start)) refuse(cause);
}

/** For a zip file with these XML parts. */
export const foreignArchive = (parts: string[]): Text =>
  parts.length === 0
    ? ARCHIVE
    : parts.some((name) => /^(word\/|content\.xml)/.test(name))
      ? DOCUMENT
      : messages.unknownFormat;

/** Lists as yards lay them out, and the containers that they come in. */
import { CFB, utils } from '@e965/xlsx';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { attached, body, edited, mail, pdf, styledOds, styledXlsx } from './documents.ts';
import {
  A,
  accepted,
  B,
  C,
  CARS,
  D,
  errorsOf,
  HEADER,
  idsByTrain,
  lines,
  pending,
  ROWS,
  workbook,
} from './support.ts';

const TABLE = [HEADER, ...ROWS];
const pairs = ({ cars }) => cars.map(({ id, destination }) => `${id} ${destination}`);

describe('the look of a spreadsheet', () => {
  test.each(['0 "ft"', '0\\ \\f\\t', `0.0"'"`, '0 "ft.";-0 "ft."'])(
    'the format %s gives a unit',
    async (z) => {
      const sheet = utils.aoa_to_sheet([HEADER.with(2, 'length'), [A, 'Ulm', { t: 'n', v: 30, z }]]);
      expect((await accepted(workbook({ List: sheet }))).cars[0].lengthM).toBeCloseTo(9.144);
    },
  );

  test('the foot of the printed page is read as a note', async () => {
    const xlsx = styledXlsx([HEADER, ...ROWS], (xml) =>
      xml.replace(
        '</worksheet>',
        `<headerFooter><oddFooter>&amp;L&amp;12Do not hump ${B}&amp;RPage &amp;P</oddFooter></headerFooter>$&`,
      ),
    );
    const ods = edited(workbook({ List: [HEADER, ...ROWS] }, 'ods'), {
      'styles.xml': (xml) =>
        xml.replace(
          '</office:master-styles>',
          `<style:master-page><style:footer><text:p>Do not hump ${B}</text:p></style:footer></style:master-page>$&`,
        ),
    });
    for (const bytes of [xlsx, ods])
      expect((await accepted(bytes)).cars[1]).toMatchObject({
        restrictions: ['no-hump'],
        remark: `Do not hump ${B}`,
      });
  });

  const style = (cell, number) => (xml) => xml.replace(`<c r="${cell}"`, `$& s="${number}"`);

  function struckXls() {
    const container = CFB.read(workbook({ List: TABLE }, 'biff8'), { type: 'buffer' });
    const entry = CFB.find(container, 'Workbook');
    const stream = Buffer.from(entry.content);
    for (let at = 0; at < stream.length; at += 4 + stream.readUInt16LE(at + 2))
      if (stream.readUInt16LE(at) === 0x31) stream[at + 6] |= 8;
    entry.content = stream;
    return CFB.write(container, { type: 'buffer' });
  }

  test.each([
    ['xlsx', styledXlsx(TABLE, style('A3', 1))],
    ['ods', styledOds(TABLE, (xml) => xml.replace(B, '<text:span text:style-name="x">$&</text:span>'))],
    [
      'a web page',
      `<table>${TABLE.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`)
        .join('')
        .replace(B, '<s>$&</s>')}</table>`,
    ],
  ])('a struck number in %s leaves the wagon out', async (_, content) => {
    const reading = await accepted(content);
    expect([reading.cars, pending(reading)]).toEqual([[CARS[0], CARS[2]], ['struck']]);
    expect(reading.warnings).toEqual([expect.stringMatching(/row 3: .* is struck out/)]);
    expect((await accepted(content, { answers: { struck: 'keep' } })).cars).toEqual(CARS);
  });

  test('struck cells are found in xls too', async () => {
    const reading = await accepted(struckXls(), { answers: { struck: 'keep' } });
    expect([reading.cars, reading.warnings.length]).toEqual([CARS, 4]);
  });

  test.each([
    ['', '<r><rPr><strike/></rPr><t>Ulm</t></r><r><t> Hof</t></r>'],
    [' s="1"', '<r><t>Ulm</t></r><r><rPr><b/></rPr><t> Hof</t></r>'],
  ])('a struck word gives way to the one beside it: %#', async (look, runs) => {
    const content = styledXlsx(TABLE, (xml) =>
      xml.replace(/<c r="B3".*?<\/c>/, `<c r="B3"${look} t="inlineStr"><is>${runs}</is></c>`),
    );
    expect((await accepted(content)).cars[1].destination).toBe('Hof');
  });

  test.each([
    ['xlsx', styledXlsx(TABLE, (xml) => xml.replace('<row r="3"', '$& hidden="1"'))],
    [
      'ods',
      styledOds(TABLE, (xml) =>
        xml.replace(/((?:<table:table-row[^]*?){2}<table:table-row)/, '$1 table:visibility="filter"'),
      ),
    ],
  ])('a hidden row in %s is asked about', async (_, content) => {
    const reading = await accepted(content);
    expect([reading.cars, pending(reading)]).toEqual([CARS, ['hidden']]);
    expect((await accepted(content, { answers: { hidden: 'leave-out' } })).cars).toEqual([CARS[0], CARS[2]]);
  });

  test.each([
    ['formula whose result', (xml) => xml.replace(/<c r="C3".*?<\/c>/, '<c r="C3"><f>1+1</f></c>')],
    ['is hidden', (xml) => xml.replace('<sheetData>', '<cols><col min="3" max="3" hidden="1"/></cols>$&')],
    ['marked by a colour', style('B3', 2)],
  ])('%s is said', async (words, edit) => {
    expect((await accepted(styledXlsx(TABLE, edit))).warnings).toEqual([expect.stringContaining(words)]);
  });

  test('a coloured header is only design', async () => {
    expect((await accepted(styledXlsx(TABLE, style('A1', 2)))).warnings).toEqual([]);
  });

  test('a comment is read like a remark', async () => {
    const sheet = utils.aoa_to_sheet(TABLE);
    sheet.A3.c = [{ a: 'Clerk', t: 'do not hump' }];
    expect((await accepted(workbook({ sheet }))).cars[1]).toMatchObject({
      restrictions: ['no-hump'],
      remark: 'do not hump',
    });
  });

  test('an ods file is read, unless it repeats a row past the limit', async () => {
    expect(await accepted(workbook({ List: TABLE }, 'ods'))).toMatchObject({ cars: CARS, warnings: [] });
    const endless = styledOds(TABLE, (xml) =>
      xml.replace('<table:table-row', '$& table:number-rows-repeated="99999999"'),
    );
    expect(await errorsOf(endless)).toContain('too large');
  });
});

describe('printed and typed lists', () => {
  test('a caution under its wagon and the counts at the foot keep out of the columns', async () => {
    const { trains, cars } = await accepted(
      [
        'YARD SWITCH LIST   PAGE 1',
        'SEQ INIT NUMBER L/E KND DESTINATION',
        '001 ABCX 123456  L  B5  DES MOINES',
        '002 PV     3456  L  T5  OMAHA',
        '         DANGEROUS  UN1017',
        '',
        '  2 LOADS  0 EMPTIES  272 TONS',
      ].join('\n'),
    );
    expect([trains[0].name, cars]).toMatchObject([
      'list',
      [
        { id: 'ABCX123456', destination: 'DES MOINES' },
        { id: 'PV3456', destination: 'OMAHA', unNumbers: ['1017'] },
      ],
    ]);
  });

  test('a switch list in a fixed width, over two pages and with an empty cell', async () => {
    const reading = await accepted(`RUN 03/24/26 0612     VALLEY RAILWAY     PAGE 1

SEQ CAR NUMBER  L/E TO           LEN FT REMARKS
  1 ABCX   1041  L  DES MOINES       59
  2 PV    71540  E                   60 SHOVE TO REST
\fRUN 03/24/26 0612     VALLEY RAILWAY     PAGE 2

SEQ CAR NUMBER  L/E TO           LEN FT REMARKS
  3 DEFX 990127  L  SIOUX CITY       89

*** END OF LIST ***`);
    expect(pairs(reading)).toEqual(['ABCX 1041 DES MOINES', 'PV 71540 undefined', 'DEFX 990127 SIOUX CITY']);
    expect(reading.cars[1]).toMatchObject({ loaded: false, lengthM: 18.288, restrictions: ['set-down'] });
    expect(reading.warnings).toHaveLength(2);
  });

  test('without a header, the user says what the columns are', async () => {
    const list = ' 1 ABCX   1041 L T106 DES MOINES\n 2 PV    71540 E C113 OMAHA';
    const columns = { 'Column 2': 'mark', 'Column 3': 'id', 'Column 6': 'destination' };
    expect(pairs(await accepted(list, { columns }))).toEqual(['ABCX1041 DES MOINES', 'PV71540 OMAHA']);
  });

  test('an empty cell moves no other', async () => {
    const { cars } = await accepted(
      `Wagen          Länge  Ziel        Gewicht\n${A}          Bad Ems        62\n${B}    14,5  Hof`,
    );
    expect(cars).toEqual([
      { id: A, destination: 'Bad Ems', grossT: 62 },
      { id: B, destination: 'Hof', lengthM: 14.5 },
    ]);
  });

  test.each([
    [`Pos;Wagen;Ziel;;Pos;Wagen;Ziel\n1;${A};Ulm;;3;${C};Hof\n2;${B};Ulm;;;;\nSumme: 3 Wagen`, []],
    [`Car           To     Car           To\n${A}  Ulm    ${C}  Hof\n${B}  Ulm`, ['side-by-side']],
  ])('two blocks side by side run down: %#', async (list, questions) => {
    const reading = await accepted(list);
    expect([pairs(reading), pending(reading)]).toEqual([[`${A} Ulm`, `${B} Ulm`, `${C} Hof`], questions]);
    expect(reading.warnings).toHaveLength(questions.length);
  });

  test('blocks under titles of their own are two trains', async () => {
    const reading = await accepted(
      `Train 1;;Train 2;\nwagon;to;wagon;to\n${A};Ulm;${C};Hof\n${B};Ulm;${D};Hof`,
    );
    expect(idsByTrain(reading)).toEqual([
      ['1', A, B],
      ['2', C, D],
    ]);
  });

  test('lines typed into a mail', async () => {
    const { cars } = await accepted(
      `Hi Jo,\n\n- GATX 29811 to Des Moines, 59 ft\n- PV 318 -> Ames (do not hump)\n- PV 77: Sioux City\n\nPV 77 is bad order.\nThanks`,
    );
    expect(cars).toMatchObject([
      { id: 'GATX 29811', destination: 'Des Moines', lengthM: 17.9832 },
      { id: 'PV 318', destination: 'Ames', restrictions: ['no-hump'] },
      { id: 'PV 77', destination: 'Sioux City', defective: true },
    ]);
    expect(await errorsOf(`${A} Ulm\nand for Hof ${B} and ${C}`)).toContain('looks like a wagon');
  });

  test('a form: a header of four rows, numbered columns, and a footer', async () => {
    const reading = await accepted([
      ['Lfd.', 'Wagennummer', '', '', 'Achsen', '', 'Gewicht', '', 'Bestim-'],
      ['Nr.', '1.-4.', '5.-8.', '9.-12.', 'bela-', 'leer', 'der', 'gesamt', 'mungs-'],
      ['', 'Ziffer', 'Ziffer', 'Ziffer', 'den', '', 'Ladung', '', 'bahnhof'],
      [1, 2, 3, 4, 5, 6, 7, 8, 9],
      [1, ...A.match(/..../g), 4, '', 55, 78, 'Ulm'],
      [2, ...B.match(/..../g), '', 2, 0, 13, 'Hof'],
      [],
      ['Bremsstellung', 'P'],
      ['Mindestbremshundertstel', 56],
      ['Aufgestellt', 'Stellwerk 2'],
    ]);
    expect([reading.cars, reading.warnings]).toEqual([
      [
        { id: A, destination: 'Ulm', grossT: 78, axles: 4 },
        { id: B, destination: 'Hof', grossT: 13, axles: 2 },
      ],
      [],
    ]);
  });

  test('a footer in other words is a note', async () => {
    const reading = await accepted('Car,To\nPV 318,Ames\n\nConductor,Miller\nEngineer,Smith\nAir test,Done');
    expect([pairs(reading), reading.warnings.length]).toEqual([['PV 318 Ames'], 3]);
  });

  test.each([
    ['N. carro;Destinazione;Lunghezza (m);Peso lordo (t)', 'Forlì', 'windows-1252'],
    ['Wagennummer;Bestemming;Lengte;Brutogewicht', 'België', 'cp850'],
    ['Nr wagonu;Stacja przeznaczenia;Długość;Masa brutto', 'Łódź Olechów', 'cp852'],
    ['Nr wagonu;Stacja docelowa;Długość;Masa brutto', 'Śląsk', 'iso-8859-2'],
    ['Číslo vozu;Stanice určení;Délka;Hrubá hmotnost', 'Plzeň', 'windows-1250'],
    ['Nº vagón;Destino;Longitud;Peso bruto', 'Logroño', 'windows-1252'],
    ['Vagnsnummer;Bestämmelsestation;Längd;Bruttovikt', 'Luleå', 'macintosh'],
  ])('%s in %s, %s', async (header, destination, page) => {
    const { cars } = await accepted(iconv.encode(`${header}\n${A};${destination};14,5;62`, page));
    expect(cars).toEqual([{ id: A, destination, lengthM: 14.5, grossT: 62 }]);
  });
});

describe('PDF', () => {
  test('a line through a row strikes it out, and one under it does not', async () => {
    const lineAt = (y) =>
      pdf([[HEADER, ...ROWS]], { finish: (page) => page.moveTo(38, y).lineTo(400, y).stroke() });
    const struck = await accepted(await lineAt(100));
    expect([struck.cars, pending(struck)]).toEqual([[CARS[0], CARS[2]], ['struck']]);
    const underlined = await accepted(await lineAt(105));
    expect([underlined.cars, underlined.warnings]).toEqual([CARS, []]);
  });

  test.each(['left', 'center', 'right'])(
    'two pages with cells set %s, one empty and one wrapped',
    async (align) => {
      const long = 'Frankfurt am Main Osthafen Nordbecken';
      const header = ['Wagon number', 'Destination', 'Length (m)'];
      const pages = [
        ['Wagon list for train 7, page 1', header, [A, 'Bad Ems', 14.02], [B, '', 19.74], [C, long, 26.4]],
        ['Wagon list for train 7, page 2', header, [D, 'Hof', '']],
      ];
      const reading = await accepted(await pdf(pages, { align }));
      expect(pairs(reading)).toEqual([`${A} Bad Ems`, `${B} undefined`, `${C} ${long}`, `${D} Hof`]);
      expect([reading.trains[0].name, reading.cars[1].lengthM, reading.warnings]).toEqual([
        '7',
        19.74,
        [expect.stringContaining('without a destination')],
      ]);
    },
  );

  test('a scan is refused, and what was written on a page is pointed out', async () => {
    expect(await errorsOf(await pdf([[]]))).toContain('no text');
    const noted = await pdf([TABLE], {
      finish: (document) => document.note(10, 10, 20, 20, 'second wagon stays'),
    });
    expect((await accepted(noted)).warnings).toEqual([expect.stringContaining('second wagon stays')]);
  });
});

describe('e-mail', () => {
  test("its text may state a unit, and a server's banner is no caution", async () => {
    const text = 'CAUTION: This e-mail originated from outside.\n\nLengths are in feet.';
    const reading = await accepted(
      mail(body(text), attached('a.csv', `wagon,destination,length\n${A},Ulm,30\n`)),
    );
    expect([reading.cars[0].lengthM, reading.warnings]).toEqual([9.144, []]);
  });

  test('an attached list is read, with what the text says of it', async () => {
    const reading = await accepted(
      mail(
        body(`Hello,\nwagon ${B} must not be humped.`),
        attached('list.xlsx', workbook({ TABLE })),
        attached('photo.png', Buffer.from('89504e47', 'hex')),
      ),
    );
    expect(reading.cars).toMatchObject([CARS[0], { ...CARS[1], restrictions: ['no-hump'] }, CARS[2]]);
    expect(reading.warnings).toEqual([
      expect.stringContaining('photo.png'),
      expect.stringContaining('humped'),
    ]);
  });

  test('so is a table in its text', async () => {
    const rows = TABLE.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('');
    const reading = await accepted(mail(body(`<p>Also ${D} for Hof.</p><table>${rows}</table>`, 'html')));
    expect([reading.cars, reading.warnings]).toEqual([CARS, [expect.stringContaining('looks like a wagon')]]);
  });

  test('two attached lists are two trains', async () => {
    const content = mail(
      attached('51.csv', lines([HEADER, ROWS[0]])),
      attached('52.csv', lines([HEADER, ROWS[1]])),
    );
    expect(idsByTrain(await accepted(content))).toEqual([
      ['51', A],
      ['52', B],
    ]);
  });
});

test.each([
  ['X12', 'ISA*00*          *00*~\nST*418*0001~'],
  ['EDIFACT', "UNA:+.? 'UNB+UNOC:3+A+B'UNH+1+IFCSUM:D:96A:UN'"],
  ['railML', '<?xml version="1.0"?>\n<railML xmlns="https://www.railml.org/schemas/3.2"></railML>'],
  ['JMRI roster', '<!DOCTYPE operations-config SYSTEM "operations-cars.dtd"><operations-config/>'],
  ['JMRI CSV manifest', 'Operator,Description,Parameters\nRN,Railroad Name,Valley'],
  ['text document', zipSync({ 'word/document.xml': Buffer.from('<a/>') })],
  ['picture', Buffer.from('ffd8ffe0', 'hex')],
])('%s is named, with what to send instead', async (name, content) => {
  expect(await errorsOf(content)).toMatch(new RegExp(`${name}.*(CSV|xlsx)`));
});

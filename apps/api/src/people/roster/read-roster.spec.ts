import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { readRoster } from './read-roster.js';

const bytesOf = (file: string | Uint8Array) => (typeof file === 'string' ? Buffer.from(file) : file);

function people(file: string | Uint8Array, encoding?: string) {
  const roster = readRoster(bytesOf(file), { encoding });
  expect(roster.faults).toEqual([]);
  return roster.people.map(({ name, email, studentNumber }) => [name, email, studentNumber]);
}

function workbook(sheets: Record<string, string>, parts: Record<string, string> = {}): Uint8Array {
  const states = Object.keys(sheets);
  const files = {
    'xl/workbook.xml': `<workbook><sheets>${states.map((name, n) => `<sheet name="${name}" state="${name === 'hidden' ? name : 'visible'}" r:id="r${n}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${states.map((name, n) => `<Relationship Id="r${n}" Target="worksheets/${name}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      states.map((name) => [
        `xl/worksheets/${name}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), {
    level: 1,
  });
}

const row = (...cells: string[]) =>
  `<row>${cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')}</row>`;

describe('a roster as people save it', () => {
  it.each([
    ['plain CSV', 'name,email,student number\nStudent One,one@example.edu,0042\n'],
    [
      'semicolons, a mark and CRLF',
      '\ufeffsep=;\r\nNAME;E-Mail;Student No.\r\nStudent One;ONE@example.edu;0042\r\n;;\r\n',
    ],
    [
      "Excel's Unicode text",
      iconv.encode('Name\tEmail\tID\nStudent One\tone@example.edu\t0042', 'utf-16le', { addBOM: true }),
    ],
    [
      'a title, gaps and a total',
      'Soils, term 1; list\n\nEmail,Full name,ID\n\none@example.edu,Student One,0042\n,,\nTotal: 1\n',
    ],
    ['padding', 'Name , Email , ID\n "Student\u00a0 One" , <one@example.edu> , ="0042"\n'],
    [
      'two name columns',
      'Surname|Given name|Student e-mail (required)|Matric no\nOne|Student|one@example.edu|0042\n',
    ],
    ['German headings', 'Name;Vorname;E-Mail-Adresse;Matrikelnummer\nOne;Student;one@example.edu;0042\n'],
    [
      'French headings',
      'Nom;Prénom;Adresse de courriel;Numéro d’identification\nOne;Student;one@example.edu;0042\n',
    ],
    [
      "Moodle's participants",
      '"First name","Last name","ID number","Email address",Groups\nStudent,One,0042,one@example.edu,"A, B"\n',
    ],
    [
      "Canvas's class roster",
      'Student Name,Student ID,Student SIS ID,Email,Section Name\nStudent One,881,0042,one@example.edu,Lab 1\n',
    ],
    [
      "Canvas's gradebook",
      'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)\n,,,,,Manual Posting\n    Points Possible,,,,,10.00\n' +
        `"One, Student",881,0042,one@example.edu,Lab 1,9.00\n"Student, Test",990,,${'3f'.repeat(20)},Lab 1,\n`,
    ],
    [
      "Canvas's gradebook with two name columns",
      'LastName,FirstName,ID,SIS User ID,SIS Login ID,Section\n    Points Possible,,,,,\nOne,Student,881,0042,one@example.edu,Lab 1\n',
    ],
  ])('reads %s', (_, file) => {
    expect(people(file)).toEqual([['Student One', 'one@example.edu', '0042']]);
  });

  it('knows a student by their number where a login is not an email', () => {
    const file = 'Student,ID,SIS User ID,SIS Login ID\n"One, Student",881,0042,s1\n"Two, Student",882,,s2\n';
    expect(people(file)).toEqual([
      ['Student One', null, '0042'],
      ['Student Two', null, '882'],
    ]);
  });

  it.each([
    ['windows-1252', 'Élève Müller-Nuñez'],
    ['windows-1252', 'Søren Þór O’Élève'],
    ['macintosh', 'Élève Müller'],
    ['cp850', 'Élève Müller'],
    ['windows-1250', 'Studentka Dvořáková'],
    ['windows-1250', 'Uczeń Łąkowy'],
    ['windows-1254', 'Öğrenci Yılmaz'],
    ['windows-1251', 'Студент Первый'],
    ['windows-1251', 'Лиму Пигима'],
    ['shift_jis', '学生 いちろう'],
    ['gb18030', '第一个学生'],
    ['euc-kr', '첫번째 학생'],
    ...['李明', '陈丽', '刘芳', '黄磊', '马超', '林峰'].map((name) => ['gb18030', name]),
    ...['김민준', '이서연', '박지호', '최수아', '정우진', '강하늘'].map((name) => ['euc-kr', name]),
  ])('recognises %s in %s', (encoding, name) => {
    const roster = readRoster(iconv.encode(`Name,Email\n${name},one@example.edu\n`, encoding));
    expect(roster).toMatchObject({ people: [{ name }], guessedEncoding: encoding });
  });

  it('takes the encoding that it is told', () => {
    expect(people(iconv.encode('Name,ID\nStudent Sè,1', 'windows-1252'), 'windows-1250')).toEqual([
      ['Student Sč', null, '1'],
    ]);
  });

  it("reads a workbook's first visible roster, with shared, rich and zero-padded cells", () => {
    const file = workbook(
      {
        hidden: row('Name', 'Email') + row('Old', 'old@example.edu'),
        notes: row('Soil mechanics'),
        list: `${row('Name', 'Group', 'Email', 'ID')}<row r="5"><c r="A5" t="s"><v>0</v></c><c r="C5" t="str"><f>A1</f><v>one@example.edu</v></c><c r="D5" s="1"><v>4.2E1</v></c></row>`,
      },
      {
        'xl/sharedStrings.xml':
          '<sst><si><r><t>Student </t></r><r><t>O&amp;ne</t></r><rPh><t>wan</t></rPh></si></sst>',
        'xl/styles.xml':
          '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
      },
    );
    expect(readRoster(file).people).toEqual([
      { row: 5, name: 'Student O&ne', email: 'one@example.edu', studentNumber: '0042', role: 'student' },
    ]);
  });

  it('reads roles, and leaves observers out', () => {
    const roster = readRoster(
      bytesOf('Name,ID,Role\nA,1,\nB,2,Non-editing teacher\nC,3,Teacher\nD,4,Observer\n'),
    );
    expect(roster.people.map(({ role }) => role)).toEqual(['student', 'ta', 'instructor']);
    expect(roster.skipped).toMatchObject([{ row: 5 }]);
  });
});

describe('a bad roster', () => {
  it('has each bad row named as a spreadsheet numbers it', () => {
    const rows = [
      'List',
      '',
      'Email,ID,Role,Name',
      'a@b@c,1,,A',
      ',,,B',
      'c@example.edu,1.23E+11,,C',
      'd@example.edu,4,chef,D',
      'e@example.edu,5,,E, Student',
      'f@example.edu,6,,',
    ];
    const { faults } = readRoster(bytesOf(rows.join('\n')));
    expect(faults.map(({ row, reason }) => `${row} ${reason}`)).toEqual(
      [
        /^4 .*not an email/,
        /^5 .*neither/,
        /^6 .*rounded/,
        /^7 .*"chef"/,
        /^8 .*more fields/,
        /^9 .*name is missing/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  it('has a row named whose name holds half a character', () => {
    const page = '<table><tr><th>Name<th>Email<tr><td>Student &#xD800;<td>one@example.edu</table>';
    expect(readRoster(bytesOf(page)).faults).toEqual([
      { row: 2, reason: expect.stringContaining('lost a letter') },
    ]);
  });

  it.each([
    ['no header', 'Student One,one@example.edu\n', /No header row/],
    ['no people', 'Name,Email\n', /Nobody is listed/],
    [
      'an open quote',
      'Name,Email\nA,a@example.edu\n"B,b@example.edu\nC,c@example.edu\n',
      /Row 3 opens a quotation/,
    ],
    [
      'a stray byte in UTF-8',
      Buffer.concat([Buffer.from('Name,ID\nÉlève,1\nB'), Buffer.from([0xe9]), Buffer.from(',2')]),
      /Line 3 has a damaged/,
    ],
    ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls/],
    ['another archive', zipSync({ 'a.txt': strToU8('a') }), /not an xlsx/],
    ['half a workbook', workbook({ list: row('Name', 'Email') }).subarray(0, 380), /damaged/],
    [
      'an endless cell reference',
      workbook({
        list: `<row><c r="${'A'.repeat(30_000)}1"><v>1</v></c></row>${row('Name', 'ID')}${row('A', '1')}`,
      }),
      /damaged/,
    ],
    ['endless nesting', workbook({ list: '<a>'.repeat(100) + '</a>'.repeat(100) }), /damaged/],
  ])('is refused for %s', (_, file, message) => {
    expect(() => readRoster(bytesOf(file))).toThrow(message);
  });

  it('is refused once it expands past the limit, whatever size it claims', () => {
    const file = Buffer.from(workbook({ list: ' '.repeat(33 * 2 ** 20) }));
    // The uncompressed size stands 8 bytes before the name in an entry's header.
    file.writeUInt32LE(100, file.indexOf('xl/worksheets/list.xml') - 8);
    expect(() => readRoster(file)).toThrow('expands past the limit of 32 MiB');
  });
});

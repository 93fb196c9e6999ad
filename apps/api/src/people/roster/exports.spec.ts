import { planImport } from './plan-import.js';
import { readRoster } from './read-roster.js';

const lines = (...rows: string[]) => Buffer.from(`${rows.join('\r\n')}\r\n`);
const ONE = { name: 'Student One', email: 'one@example.edu', studentNumber: '00123456', role: 'student' };
const NO_EMAIL = { ...ONE, email: null };

const plan = (file: Buffer, members: object[] = [], query = {}) =>
  planImport(file, { dryRun: true, deactivateMissing: false, ...query }, JSON.stringify(members), []);

/** The members that importing these files in turn leaves. */
function imported(...files: Buffer[]) {
  let members: any[] = [];
  for (const file of files) {
    const { added, updated, leaving } = plan(file, members);
    const blank = { login: null, canvasId: null, sections: [], active: true };
    members = [
      ...members.map((member) => ({
        ...member,
        ...JSON.parse(updated).find(({ id }) => id === member.id),
        active: !leaving.includes(member.id),
      })),
      ...JSON.parse(added).map((row, n) => ({ ...blank, ...row, id: `${members.length + n}` })),
    ];
  }
  return members;
}

const EXPORTS: Record<string, [Buffer, object[]]> = {
  "Brightspace's grades": [
    lines(
      'OrgDefinedId,Username,Last Name,First Name,Email,Sections,Quiz Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator',
      '#00123456,#s1,One,Student,one@example.edu,Lab 1,9,#',
      '#ZZDemo.77,#ZZDemo.77,ZZStudent,ZZDemo,,,,#',
    ),
    [{ ...ONE, login: 's1', sections: ['Lab 1'] }],
  ],
  "Brightspace's grades without names": [
    lines('OrgDefinedId,Username,End-of-Line Indicator', '#00123456,#s1,#'),
    [{ name: 's1', studentNumber: '00123456' }],
  ],
  "Brightspace's grades with usernames alone": [
    lines('Username,Last Name,First Name,End-of-Line Indicator', '#s1,One,Student,#'),
    [{ name: 'Student One', login: 's1' }],
  ],
  "Gradescope's roster": [
    lines(
      'Full Name,SID,Email,Role,Section',
      'Student One,00123456,one@example.edu,Student,101',
      'Helper,,h@example.edu,Reader,',
    ),
    [{ ...ONE, sections: ['101'] }, { role: 'ta' }],
  ],
  "Gradescope's grades": [
    lines(
      'First Name,Last Name,SID,Email,Total Score,Max Points,Status,Submission ID',
      'Student,One,00123456,one@example.edu,,10.0,Missing,88001122',
    ),
    [ONE],
  ],
  "Google Classroom's grades": [
    lines(
      'Last Name,First Name,Email Address,Overall grade,Quiz',
      'Date,,,,"Sep 5, 2031"',
      'Points,,,,10',
      'One,Student,one@example.edu,85%,9',
      'Class average,,,85%,9',
    ),
    [{ ...ONE, studentNumber: null }],
  ],
  "Google Classroom's grades in Spanish": [
    lines(
      'Apellidos,Nombre,Dirección de correo electrónico,Prueba',
      'Fecha,,,5 sept 2031',
      'Puntos,,,10',
      'One,Student,one@example.edu,9',
    ),
    [{ ...ONE, studentNumber: null }],
  ],
  "WeBWorK's class list": [
    lines(
      '# Field order: student_id,last_name,first_name,status,comment,section,recitation,email_address,user_id,crypted_password,permission',
      '00123456,One,Student,C,,01,2,one@example.edu,s1,$6$salt$hash,0',
      '00123457,Two,Student,D,,01,,two@example.edu,s2,$6$salt$hash,0',
      '#00123458,Three,Student,C,,01,,three@example.edu,s3,,0',
      'practice1,Practice,User,C,,,,,practice1,,-5',
      'set_id:quiz,Proctor,Login,P,,loginproctor,,,set_id:quiz,,2',
      'prof,Lead,Course,C,,,,prof@example.edu,prof,,10',
    ),
    [{ ...ONE, login: 's1', sections: ['01', 'Recitation 2'] }, { role: 'instructor' }],
  ],
  "WeBWorK's class list, bare and padded": [
    lines(
      '00123456 ,One   ,Student ,C    ,, , ,one@example.edu ,s1',
      '00123457 ,Two   ,Student ,DROP ,, , , ,s2',
    ),
    [{ ...ONE, login: 's1' }],
  ],
  "Blackboard's grade centre": [
    lines(
      '"Last Name","First Name","Username","Student ID","Last Access","Availability"',
      '"One","Student","s1","00123456","2031-09-01 10:00:00","Yes"',
      '"Two","Student","s2","00123457","","No"',
      '"Lead_PreviewUser","Course","prof_previewuser","","","Yes"',
    ),
    [{ ...NO_EMAIL, login: 's1' }],
  ],
  "Banner's class list": [
    lines(
      ...[
        'Course Information,,,',
        'CRN,12345,,',
        'Status,Active,,',
        ',,,',
        ',Maximum,Actual,Remaining',
        'Wait List,0,0,0',
      ],
      'Student Name,ID,Registration Status,Level',
      '"One, Student M.",00123456,**Web Registered**,Undergraduate',
      '"Two, Student",00123457,Drop/Delete,Undergraduate',
      '"Three, Student",00123458,Wait Listed,Undergraduate',
    ),
    [{ ...NO_EMAIL, name: 'One, Student M.' }],
  ],
  "PeopleSoft's web page": [
    Buffer.from(`<!DOCTYPE html><html><body><table border='1'><tr><th>Notify</th><th>ID</th><th>Name</th><th>Status Note</th></tr>
      <tr>\n<td></td>\n<td>00123456</td>\n<td>O&#39;Ne,&Eacute;l&egrave;ve</td><td>&nbsp;</td><tr><td><td>00123457<td>Two,Student<td>Withdrawn</table>`),
    [{ ...NO_EMAIL, name: "O'Ne,Élève" }],
  ],
  'a list with a row count, a phone and a local name for the number': [
    lines(
      'Number,Class Nbr,Phone Number,PID,Student,Email',
      '1,44556,5550001111,A00123456,Student One,one@example.edu',
    ),
    [{ ...ONE, studentNumber: 'A00123456' }],
  ],
  'a list whose number has an unheard-of heading, and a student called Sum': [
    lines('Name,Kennung,Username', 'Student One,00123456,s1', '"Sum, Student",00123457,s2', 'Total,2,'),
    [NO_EMAIL, { studentNumber: '00123457' }],
  ],
  "Canvas's gradebook, with students in two sections": [
    lines(
      'Student,ID,SIS User ID,SIS Login ID,Section',
      '"One, Student",881,00123456,s1,Soils and Rocks 1',
      '"Two, Student",882,00123457,s2,Soils and Rocks 1 and Soils and Rocks 2',
    ),
    [
      { ...NO_EMAIL, canvasId: '881', sections: ['Soils and Rocks 1'] },
      { sections: ['Soils and Rocks 1', 'Soils and Rocks 2'] },
    ],
  ],
};

it.each(Object.entries(EXPORTS))('reads %s, and finds nothing new the second time', (_, [file, people]) => {
  const members = imported(file);
  expect(members).toMatchObject(people);
  expect(plan(file, members).result).toMatchObject({ added: 0, updated: 0, deactivated: 0, missing: [] });
});

it.each(Object.entries(EXPORTS))('reads %s the same when told the header row that it found', (_, [file]) => {
  const { result } = plan(file);
  expect(plan(file, [], { headerRow: result.headerRow }).result).toEqual(result);
});

it('knows one student through the lists of five systems, in either order', () => {
  const names = [
    "Banner's class list",
    "Google Classroom's grades",
    "Brightspace's grades with usernames alone",
    "Blackboard's grade centre",
    "Gradescope's grades",
  ];
  const files = names.map((name) => EXPORTS[name][0]);
  for (const order of [files, files.toReversed(), [...files.slice(2), ...files]])
    expect(imported(...order)).toMatchObject([
      { email: ONE.email, studentNumber: ONE.studentNumber, login: 's1' },
    ]);
});

it('does not guess between two students of one name', () => {
  const members = imported(lines('Name,ID', 'Student One,11111', 'Student One,22222'));
  expect(plan(lines('Name,Email', 'Student One,one@example.edu'), members).result.added).toBe(1);
});

describe('a status column', () => {
  const before = lines('Name,ID,Section', 'A,11111,1', 'B,22222,1', 'C,33333,1', 'D,44444,1');
  const after = lines(
    'Name,ID,Section,Status',
    'A,11111,1,Withdrawn',
    'B,22222,1,Dropped',
    'B,22222,2,Enrolled',
    'C,33333,1,Waitlisted',
    'D,44444,1,Provisional',
  );

  it('shuts out who has left, but not who changed section or is waiting', () => {
    expect(imported(before, after).map(({ active, sections }) => `${active} ${sections}`)).toEqual([
      'false 1',
      'true 2',
      'true 1',
      'true 1',
    ]);
  });

  it('has the words that are not known reported', () => {
    expect(plan(after).result.warnings).toEqual([expect.stringContaining('"Provisional"')]);
  });
});

describe('the columns', () => {
  const file = lines('Name,ID,Candidate,Email,Password', 'Student One,7,00123456,one@example.edu,secret');

  it('are reported with how each was read', () => {
    expect(plan(file).result.columns).toEqual([
      { column: 'A', heading: 'Name', example: 'Student One', readAs: 'name' },
      { column: 'B', heading: 'ID', example: '7', readAs: 'number' },
      { column: 'C', heading: 'Candidate', example: '00123456', readAs: 'ignored' },
      { column: 'D', heading: 'Email', example: 'one@example.edu', readAs: 'email' },
      { column: 'E', heading: 'Password', example: '', readAs: 'ignored' },
    ]);
  });

  it('can be corrected', () => {
    expect(plan(file, [], { columns: 'C:number,D:ignored' }).result.rows).toMatchObject([NO_EMAIL]);
    expect(() => plan(file, [], { columns: 'F:number' })).toThrow('no column F');
    expect(() => plan(file, [], { columns: 'B:number,C:number' })).toThrow('only one column');
  });

  it.each([
    ['no headings', lines('Student One;one@example.edu;00123456')],
    ['unknown headings', lines('Soils', 'Wer;Wo;Was', 'Student One;one@example.edu;00123456')],
  ])('can be named for a file with %s', (_, bare) => {
    expect(() => readRoster(bare)).toThrow(
      expect.objectContaining({
        more: expect.objectContaining({ columns: Array(3).fill(expect.anything()) }),
      }),
    );
    expect(readRoster(bare, { columns: 'A:name,C:number' }).people).toMatchObject([ONE]);
  });
});

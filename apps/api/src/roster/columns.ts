import type { SheetRow } from './sheet.js';

export const HEADER_WITHIN_ROWS = 30;

const words = (text: string): string[] => text.trim().split(/\s+/);

/**
 * The headings of each column, in lower case without accents or punctuation, the surest first: Canvas has both
 * its own `ID` and the registrar's `SIS User ID`.
 */
const HEADINGS = {
  name: words(`fullname name studentname displayname student sortablename participant learner names
    nomcomplet nomprenom nometprenom nom nombrecompleto nombreyapellidos apellidosynombre nomecompleto
    vollstandigername naam volledigenaam namn navn imieinazwisko adsoyad adisoyadi фио 姓名 氏名 名前 이름 성명`),
  first: words(`firstname first givenname givennames firstnames forename forenames fname firstmiddle
    prenom vorname nombre nombres nome voornaam fornamn fornavn etunimi imie jmeno krestnijmeno adi ad имя 名`),
  last: words(`lastname last surname familyname lname nomdefamille nachname familienname apellido apellidos
    sobrenome apelido cognome achternaam efternamn efternavn etternavn sukunimi nazwisko prijmeni soyadi soyad
    фамилия 姓`),
  email: words(`email emailaddress mail emailid mailaddress emailadresse emailadres adresseemail adressemail
    adressedecourriel courriel correo correoelectronico direcciondecorreo enderecodeemail indirizzoemail epost
    epostadress eposta sahkoposti адресэлектроннойпочты почта 邮箱 电子邮件 メールアドレス 이메일`),
  number:
    words(`sisuserid studentsisid sisid idnumber studentnumber studentno studentid number matriculationnumber
    matricno matricnumber registrationnumber regno rollnumber rollno enrollmentno enrolmentnumber universityid
    matrikelnummer matrikelnr idnummer studentnummer numeroetudiant numerodidentification numerodeid
    matricula matricola nralbumu ogrencino 学号 学籍番号 학번 userid id`),
  login: words('sisloginid loginid login username netid uid'),
  role: words('role roles role1 rolle rol'),
};

export type Column = keyof typeof HEADINGS;

export interface Header extends SheetRow {
  /** For each kind of column, the indexes of those that the sheet has, the surest first. */
  columns: Record<Column, number[]>;
}

export function simplified(text: string): string {
  const bare = text.toLowerCase().replaceAll('ı', 'i').normalize('NFD');
  return bare
    .replace(/(?<=[a-z])\p{M}+/gu, '')
    .normalize('NFC')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** `Student e-mail (required)` is found as `email`, and `Name (last, first)` as `name`. */
function rank(heading: string, column: Column): number {
  const plain = simplified(heading.slice(0, 100).replace(/\(.{3,}\)/, ''));
  const exact = HEADINGS[column].indexOf(plain);
  if (exact >= 0) return exact;
  const inner = HEADINGS[column].indexOf(
    plain.replace(/^(students?|user|university|campus|school|institutional|primary|preferred|legal)|s$/g, ''),
  );
  return inner >= 0 && plain !== 'username' ? inner + 0.5 : -1;
}

function columnsOf(cells: string[]): Header['columns'] {
  const find = (column: Column): number[] =>
    Array.from(cells, (heading = '', index) => ({ index, place: rank(heading, column) }))
      .filter(({ place }) => place >= 0)
      .sort((a, b) => a.place - b.place)
      .map(({ index }) => index);
  return Object.fromEntries(
    (Object.keys(HEADINGS) as Column[]).map((column) => [column, find(column)]),
  ) as Header['columns'];
}

/** The row near the top that has the most known headings, if they are enough to tell people apart. */
export function findHeader(rows: SheetRow[]): Header | undefined {
  const kinds = ({ columns }: Header): number =>
    Object.values(columns).filter((found) => found.length > 0).length;
  return rows
    .slice(0, HEADER_WITHIN_ROWS)
    .map((row) => ({ ...row, columns: columnsOf(row.cells) }))
    .filter(
      ({ columns: { email, number, login, name, first, last } }) =>
        email.length > 0 || ([...number, ...login].length > 0 && [...name, ...first, ...last].length > 0),
    )
    .sort((a, b) => kinds(b) - kinds(a))[0];
}

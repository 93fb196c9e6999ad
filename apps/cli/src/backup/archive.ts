import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { SetupError } from '#config';
import type { AppliedMigration } from '#database/migrate';

// A backup is gzipped text: a line of JSON, the Header; then for each of its tables, in order,
// the rows in PostgreSQL's COPY text format and a line that holds only END_OF_TABLE.

export const FORMAT = 'geograde-backup-1';
export const END_OF_TABLE = '\\.\n';

export interface Table {
  name: string;
  columns: string[];
}

export interface Header {
  format: typeof FORMAT;
  version: string;
  createdAt: string;
  migrations: AppliedMigration[];
  tables: Table[];
  sequences: { name: string; value: string }[];
}

/** Reads a backup from front to back, holding little of it at a time. */
export class ArchiveReader {
  private readonly chunks: AsyncIterator<string>;
  private text = '';

  constructor(private readonly file: string) {
    const unpacked = pipeline(createReadStream(file), createGunzip({ chunkSize: 1 << 16 }), () => {});
    this.chunks = unpacked.setEncoding('utf8')[Symbol.asyncIterator]();
  }

  async header(): Promise<Header> {
    while (this.text.length < 64 && (await this.readMore()));
    if (!this.text.startsWith('{"format":"geograde-backup-')) throw this.notABackup();
    while (!this.text.includes('\n')) await this.mustReadMore();
    const header = JSON.parse(this.take(this.text.indexOf('\n') + 1)) as Header;
    if (header.format === FORMAT) return header;
    throw new SetupError(
      `${this.file} was written by a newer geograde (${header.version}): upgrade to restore it.`,
    );
  }

  /** The next table's rows, a run of whole lines at a time. */
  async *rows(): AsyncGenerator<string> {
    while (!this.text.startsWith(END_OF_TABLE)) {
      const end = this.text.indexOf(`\n${END_OF_TABLE}`);
      const lastBreak = end >= 0 ? end : this.text.lastIndexOf('\n');
      if (lastBreak >= 0) yield this.take(lastBreak + 1);
      else await this.mustReadMore();
    }
    this.take(END_OF_TABLE.length);
  }

  /** Reads to the end, which is where gzip keeps the checksum of the whole. */
  async verify(): Promise<void> {
    if ((await this.readMore()) || this.text !== '') throw this.damaged();
  }

  private take(length: number): string {
    const taken = this.text.slice(0, length);
    this.text = this.text.slice(length);
    return taken;
  }

  private async mustReadMore(): Promise<void> {
    if (!(await this.readMore())) throw this.damaged();
  }

  private async readMore(): Promise<boolean> {
    try {
      const { done, value } = await this.chunks.next();
      if (!done) this.text += value;
      return !done;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (!code?.startsWith('Z_')) throw new SetupError(`Cannot read ${this.file} (${message}).`);
      throw message === 'incorrect header check' ? this.notABackup() : this.damaged();
    }
  }

  private notABackup(): SetupError {
    return new SetupError(`${this.file} is not a file that "geograde backup" wrote.`);
  }

  private damaged(): SetupError {
    return new SetupError(`${this.file} is damaged or incomplete, so nothing was restored.`);
  }
}

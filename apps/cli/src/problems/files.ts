import { createReadStream } from 'node:fs';
import { InputError } from '#grading';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

export function fileFault(verb: 'read' | 'write', path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
}

/** The bytes of a file, or of standard input for none or `-`. It stops reading soon after `limit` bytes. */
export async function readBytes(path: string | undefined, limit: number): Promise<Buffer> {
  const isPiped = path === undefined || path === '-';
  if (path === undefined && process.stdin.isTTY)
    throw new InputError('Name a file, or pipe one in. --help has examples.');
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of isPiped ? process.stdin : createReadStream(path)) {
      chunks.push(chunk as Buffer);
      size += (chunk as Buffer).length;
      if (size > limit) break;
    }
  } catch (error) {
    throw fileFault('read', isPiped ? 'standard input' : path, error);
  }
  return Buffer.concat(chunks);
}

import { createHash } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';

const word = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

/** A grey PNG of noise, which does not compress, as a `data:` URL. */
export function pngOf(width: number, height: number): string {
  const rows = createHash('shake128', { outputLength: (width + 1) * height }).digest();
  for (let row = 0; row < height; row++) rows[row * (width + 1)] = 0;
  const file = Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.from([8, 0, 0, 0, 0])])),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
  return `data:image/png;base64,${file.toString('base64')}`;
}

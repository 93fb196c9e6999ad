import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { withConnection } from '#database/migrate';
import { hashToken, newToken } from '#database/tokens';

// Plain SQL, so that the process which only supervises the others need not load Prisma and Nest.

export async function issueAdminToken(databaseUrl: string): Promise<string> {
  const token = newToken();
  await withConnection(databaseUrl, (client) =>
    client.query(`INSERT INTO "Token" ("hash", "kind", "admin") VALUES ($1, 'api', true)`, [
      hashToken(token),
    ]),
  );
  return token;
}

async function opensThisDatabase(databaseUrl: string, token: string): Promise<boolean> {
  const { rowCount } = await withConnection(databaseUrl, (client) =>
    client.query(`SELECT FROM "Token" WHERE "hash" = $1 AND "admin" AND "revokedAt" IS NULL`, [
      hashToken(token),
    ]),
  );
  return rowCount === 1;
}

/** The token in `file`. A new one is written if there is none, or it was revoked, or is another database's. */
export async function keepAdminToken(databaseUrl: string, file: string): Promise<string> {
  const kept = existsSync(file) ? readFileSync(file, 'utf8').trim() : '';
  if (kept && (await opensThisDatabase(databaseUrl, kept))) return kept;
  const token = await issueAdminToken(databaseUrl);
  writeFileSync(`${file}.new`, `${token}\n`, { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
  return token;
}

import { spawnSync } from 'node:child_process';
import { chmodSync, lchownSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '#config';

/** Whom to run PostgreSQL as, in the form that `spawn` takes. Empty means the present user. */
export interface Account {
  uid?: number;
  gid?: number;
}

const NOBODY = 65534;

function postgresUser(): Required<Account> {
  const id = (flag: string): number =>
    Number(spawnSync('id', [flag, 'postgres'], { encoding: 'utf8' }).stdout) || NOBODY;
  return { uid: id('-u'), gid: id('-g') };
}

/**
 * Makes the cluster's folder private to the account that will run it. PostgreSQL refuses to run as root,
 * so root lends the folder to the user `postgres`, or to `nobody` where there is none.
 */
export function claimFolder(folder: string): Account {
  mkdirSync(folder, { recursive: true });
  const { uid, gid } = statSync(folder);
  const me = process.getuid?.() ?? uid;
  if (me !== 0 && me !== uid) {
    throw new SetupError(
      `${folder} belongs to another user: run geograde as its owner, or change the owner.`,
    );
  }
  chmodSync(folder, 0o700);
  if (process.getuid?.() !== 0) return {};
  if (uid !== 0) return { uid, gid };
  const account = postgresUser();
  for (const name of [...readdirSync(folder, { recursive: true, encoding: 'utf8' }), '.']) {
    lchownSync(join(folder, name), account.uid, account.gid);
  }
  return account;
}

/**
 * How PostgreSQL, started inside `folder`, should name it. A borrowed account may be unable to walk there
 * (root's home is closed to it), but Linux lets any process reach its own working directory through /proc.
 */
export function pathFor(account: Account, folder: string): string {
  return account.uid !== undefined && process.platform === 'linux' ? '/proc/self/cwd' : folder;
}

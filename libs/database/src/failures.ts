/** SQLSTATE classes: connection, rolled back by the server, out of resources, shut down, I/O. */
const PASSING_STATE = /^(08|40|53|57|58)...$|^25006$/;
const PASSING_CODE = /^(E[A-Z_]+|P100[1278]|P101[17]|P202[48]|P203[47])$/;
const PASSING_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|is not queryable|Query read timeout/;
/** A write past a quota or a file's size limit comes as an internal error, and only its words tell it apart. */
const FILE_FAILURE = /could not (extend|write|fsync|create)\b.* file/;

interface Failure {
  code?: unknown;
  originalCode?: unknown;
  severity?: unknown;
  message?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** Whether the database could not be reached or could not write, so that the same call may work later. */
export function isOutage(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { code, originalCode, severity, message, cause, meta } = error as Failure;
  return (
    PASSING_STATE.test(String(originalCode ?? code)) ||
    PASSING_CODE.test(String(code)) ||
    severity === 'FATAL' ||
    severity === 'PANIC' ||
    PASSING_MESSAGE.test(String(message)) ||
    FILE_FAILURE.test(String(message)) ||
    isOutage(cause ?? meta?.driverAdapterError)
  );
}

/** Whether a Prisma call broke a unique constraint. */
export function isDuplicate(error: unknown): boolean {
  return (error as Failure | null)?.code === 'P2002';
}

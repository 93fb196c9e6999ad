import { setSessionToken } from '../../api/session.js';

/** Loads the app afresh as someone else, so that nothing fetched for one person is shown to the next. */
export function restartAs(token: string | null, path = '/staff'): void {
  setSessionToken(token);
  location.replace(path);
}

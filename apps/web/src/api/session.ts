import { recall, remember } from './storage.js';

const KEY = `token.${location.pathname.split('/')[1]}`;

function linkToken(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get('token');
}

/** A link's token lasts as long as its tab. It leaves the address, unless nowhere else can keep it. */
function takeToken(): string | null {
  const token = linkToken();
  if (!token) return recall('sessionStorage', KEY) ?? recall('localStorage', KEY);
  if (remember('sessionStorage', KEY, token))
    history.replaceState(null, '', location.pathname + location.search);
  return token;
}

let current = takeToken();

// Pasting another link into this tab changes only the fragment, which loads nothing by itself.
addEventListener('hashchange', () => {
  if (linkToken()) location.reload();
});

export function sessionToken(): string | null {
  return current;
}

/** Keeps the token of a password sign-in for every tab; null forgets whichever token is in use. */
export function setSessionToken(token: string | null): void {
  current = token;
  remember('sessionStorage', KEY, null);
  remember('localStorage', KEY, token);
}

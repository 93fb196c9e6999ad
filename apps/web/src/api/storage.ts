type Area = 'localStorage' | 'sessionStorage';

// A browser that blocks third-party cookies may refuse all storage to a page in an LMS's frame.

export function recall(area: Area, key: string): string | null {
  try {
    return window[area].getItem(`geograde.${key}`);
  } catch {
    return null;
  }
}

/** Keeps a value, or with null forgets it. Returns whether the browser allowed it. */
export function remember(area: Area, key: string, value: string | null): boolean {
  try {
    if (value === null) window[area].removeItem(`geograde.${key}`);
    else window[area].setItem(`geograde.${key}`, value);
    return true;
  } catch {
    return false;
  }
}

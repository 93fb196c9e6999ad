const MINUTE_MS = 60_000;

/** A caller's requests are shared once this many have gathered, so that an ordinary student costs no write. */
const WORTH_SHARING = 20;

/** Adds counts to those of all processes for one minute, and gives the totals. */
type ShareCounts = (minute: number, counts: Map<string, number>) => Promise<Map<string, number>>;

interface Count {
  total: number;
  unshared: number;
}

/** Requests in the present minute of the clock, by caller: counted here, and pooled with other processes. */
export class RequestCounts {
  private minute = 0;
  private counts = new Map<string, Count>();

  /** Counts a request and gives 0, or, if the caller is at `limit`, the seconds until they may call again. */
  admit(key: string, limit: number, now: number = Date.now()): number {
    const minute = Math.floor(now / MINUTE_MS);
    if (minute !== this.minute) [this.minute, this.counts] = [minute, new Map()];
    const count = this.counts.get(key) ?? { total: 0, unshared: 0 };
    if (count.total >= limit) return Math.ceil((MINUTE_MS - (now % MINUTE_MS)) / 1000);
    count.total++;
    count.unshared++;
    this.counts.set(key, count);
    return 0;
  }

  async share(shareCounts: ShareCounts): Promise<void> {
    const { minute, counts } = this;
    const busy = [...counts].filter(([, { unshared }]) => unshared >= WORTH_SHARING);
    if (busy.length === 0) return;
    const sent = new Map(busy.map(([key, { unshared }]) => [key, unshared]));
    const totals = await shareCounts(minute, sent);
    for (const [key, count] of busy) {
      count.unshared -= sent.get(key) ?? 0;
      count.total = Math.max(count.total, (totals.get(key) ?? 0) + count.unshared);
    }
  }
}

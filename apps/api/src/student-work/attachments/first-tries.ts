import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { LONGEST_GRACE_MS } from '#coursework';

const MOST_CHARACTERS = 4_000_000;

/**
 * When uploads that this process was too busy to take were first sent. One that is sent again is dated from then,
 * so a rush at a deadline costs its sender nothing, and moves the deadline for nothing else.
 */
@Injectable()
export class FirstTries {
  private readonly times = new LRUCache<string, Date>({
    ttl: LONGEST_GRACE_MS,
    maxSize: MOST_CHARACTERS,
    sizeCalculation: (_, upload) => upload.length,
  });

  turnedAway(upload: string, sentAt: Date): void {
    if (!this.times.has(upload)) this.times.set(upload, sentAt);
  }

  of(upload: string): Date | undefined {
    return this.times.get(upload);
  }
}

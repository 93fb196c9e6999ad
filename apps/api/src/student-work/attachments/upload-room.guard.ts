import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from '../../platform/http/refusal.js';
import { FirstTries } from './first-tries.js';
import { MIB, MOST_UPLOAD_BYTES } from './limits.js';

const ROOM_FOR_ALL = 256 * MIB;
const ROOM_FOR_ONE = 2 * MOST_UPLOAD_BYTES;

const crowded = (): Refusal =>
  new Refusal(503, 'Many files are arriving just now. Send this one again in a moment.');

/** An upload is held in memory until it is stored, so only so many are let in at once. The page sends the others again. */
@Injectable()
export class UploadRoomGuard implements CanActivate {
  private readonly byCaller = new Map<string, number>();
  private taken = 0;

  constructor(private readonly firstTries: FirstTries) {}

  canActivate(context: ExecutionContext): boolean {
    const http = context.switchToHttp();
    const request = http.getRequest<FastifyRequest>();
    const { raw: reply } = http.getResponse<FastifyReply>();
    const caller = request.caller!;
    const { key } = caller;
    const size = Math.min(Number(request.headers['content-length'] ?? Infinity), MOST_UPLOAD_BYTES);
    // Whoever has filled their own room was held up by nobody.
    if ((this.byCaller.get(key) ?? 0) + size > ROOM_FOR_ONE) throw crowded();
    // The file is still unread, so it is known by its place, its name and its size.
    const upload = `${request.url} ${size}`;
    if (this.taken + size > ROOM_FOR_ALL) {
      this.firstTries.turnedAway(upload, caller.receivedAt);
      throw crowded();
    }
    caller.receivedAt = this.firstTries.of(upload) ?? caller.receivedAt;
    // A sender who has gone already would never give the room back.
    if (reply.destroyed) return true;
    this.take(key, size);
    reply.once('close', () => this.take(key, -size));
    return true;
  }

  private take(key: string, bytes: number): void {
    const own = (this.byCaller.get(key) ?? 0) + bytes;
    this.taken += bytes;
    if (own > 0) this.byCaller.set(key, own);
    else this.byCaller.delete(key);
  }
}

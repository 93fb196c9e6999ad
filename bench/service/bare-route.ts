// The yardstick: Nest on Fastify with one route, which makes one Prisma insert. No token, check or log.
import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import { Body, Controller, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { loadConfig } from '#config';
import { Database, DatabaseModule } from '#database';

@Controller()
class BareController {
  constructor(private readonly database: Database) {}

  @Post('bare')
  insert(@Body() body: object): Promise<object> {
    return this.database.setting.create({ data: { key: randomUUID(), value: JSON.stringify(body) } });
  }
}

@Module({ imports: [DatabaseModule], controllers: [BareController] })
class BareModule {}

const app = await NestFactory.create(BareModule, new FastifyAdapter(), { logger: false });
await app.listen(loadConfig().port, '127.0.0.1');
process.on('disconnect', () => process.exit());
process.send?.('ready');

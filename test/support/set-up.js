// Jest's global set-up for the tests in test/. It is not run when only unit tests are asked for.
import { startTestServer } from '../../dist/test/support/database.js';
import { startService } from '../../dist/test/support/service.js';

export default async function setUp() {
  // To test against another PostgreSQL, name a user who may create databases there.
  if (!process.env.TEST_DATABASE_URL) {
    globalThis.testServer = await startTestServer();
    process.env.TEST_DATABASE_URL = globalThis.testServer.url;
  }
  globalThis.testService = await startService({ env: { LTI_ALLOW_PRIVATE_ADDRESSES: 'true' } });
  const { url, adminToken, databaseUrl } = globalThis.testService;
  process.env.TEST_SERVICE = JSON.stringify({ url, adminToken, databaseUrl });
}

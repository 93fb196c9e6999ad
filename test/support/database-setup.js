// Jest's global set-up for the tests in test/. It is not run when only unit tests are asked for.
import { startTestServer } from '../../dist/test/support/database.js';

export default async function setUp() {
  globalThis.testServer = await startTestServer();
  process.env.TEST_DATABASE_URL = globalThis.testServer.url;
}

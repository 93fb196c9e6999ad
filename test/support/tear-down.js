export default async function tearDown() {
  await globalThis.testService?.stop();
  await globalThis.testServer?.stop();
}

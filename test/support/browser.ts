import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { AxeResults } from 'axe-core';
import type * as Playwright from 'playwright-core';
import { describeWith, findProgram } from './programs.js';
import { joinService, type SharedService } from './service.js';

const require = createRequire(import.meta.url);
// The headless shell is Chromium without its windows, and does the same work for a quarter less.
const executablePath = findProgram([
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]);

export const PHONE = { viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true };

/** `describe` for tests that need Chromium. */
export const describeInBrowser = describeWith('Chromium on PATH', executablePath !== undefined);

const UNWANTED_FEATURES = [
  // Chromium would load its own address bar and toolbar as web pages, in every window.
  'InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,WebUIOmniboxPopup,WebUIReloadButton',
  'SpareRendererForSitePerProcess',
  // This list replaces Playwright's, which has these.
  'AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying',
  'OptimizationHints,PaintHolding,PreconnectToSearch,ThirdPartyStoragePartitioning',
];

/** Together these spare two fifths of the browser's work. A page lives too briefly to repay optimising its scripts. */
const FOR_SPEED = [
  '--disable-gpu',
  '--js-flags=--no-opt --no-maglev',
  `--disable-features=${UNWANTED_FEATURES}`,
];

export function launchBrowser(args: string[] = [], env?: NodeJS.ProcessEnv): Promise<Playwright.Browser> {
  const { chromium } = require('playwright-core') as typeof Playwright;
  return chromium.launch({ executablePath, args: [...FOR_SPEED, ...args], env });
}

/** A browser that has one of KaTeX's faces and no other font, whatever is installed. It takes fontconfig, so Linux. */
export async function launchWithOnlyFont(face: string): Promise<Playwright.Browser> {
  const folder = mkdtempSync(join(tmpdir(), 'geograde-fonts-'));
  const settings = join(folder, 'fonts.conf');
  copyFileSync(require.resolve(`katex/dist/fonts/${face}.ttf`), join(folder, 'only.ttf'));
  writeFileSync(
    settings,
    `<fontconfig><dir>${folder}</dir><cachedir>${folder}/cache</cachedir></fontconfig>`,
  );
  const browser = await launchBrowser([], { ...process.env, FONTCONFIG_FILE: settings });
  return browser.on('disconnected', () => rmSync(folder, { recursive: true, force: true }));
}

export interface WatchedPage {
  page: Playwright.Page;
  /** Uncaught errors, breaches of the content security policy, and requests to other hosts. Expect none. */
  faults: string[];
}

/** A page with cookies and storage of its own, which may load from `origins` and from nowhere else. */
export async function openPage(
  browser: Playwright.Browser,
  origins: string | string[],
  options: Playwright.BrowserContextOptions = {},
): Promise<WatchedPage> {
  const allowed = [origins].flat().map((url) => new URL(url).origin);
  const faults: string[] = [];
  const context = await browser.newContext(options);
  context.setDefaultTimeout(90_000);
  await context.route(
    (url) => url.protocol.startsWith('http') && !allowed.includes(url.origin),
    (route) => {
      faults.push(`A request to another host: ${route.request().url()}`);
      return route.abort();
    },
  );
  context.on('weberror', (failure) => faults.push(`An uncaught error: ${failure.error().message}`));
  context.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
  });
  return { page: await context.newPage(), faults };
}

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Contrast is misjudged half-way through a fade, which may begin a few frames after its element appears. */
const AXE_AT_REST = `(async () => {
  const frame = () => new Promise((done) => { requestAnimationFrame(done); setTimeout(done, 500); });
  const fades = () => document.getAnimations().filter(
    ({ playState, effect }) => playState === 'running' && effect.getComputedTiming().endTime < Infinity);
  for (;;) {
    for (let count = 0; count < 3; count++) await frame();
    await Promise.allSettled(fades().map(({ finished }) => finished));
    let moved = fades().length > 0;
    addEventListener('transitionrun', () => (moved = true), { once: true });
    const { violations } = await axe.run({ runOnly: ${JSON.stringify(WCAG_22_AA)}, resultTypes: ['violations'] });
    await frame();
    if (!moved || violations.length === 0) return violations;
  }
})()`;

/** What axe finds against WCAG 2.2 AA, one line for each element at fault. Expect none. */
export async function accessibilityFaults(page: Playwright.Page | Playwright.Frame): Promise<string[]> {
  if (await page.evaluate(`typeof axe === 'undefined'`))
    await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  const violations = await page.evaluate<AxeResults['violations']>(AXE_AT_REST);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

type Words = string | RegExp;

/** What a person does on a page or in a frame. A name that is a string must match whole. */
export function actionsOn(place: () => Playwright.Page | Playwright.Frame) {
  const named = (role: 'button' | 'link' | 'menuitem' | 'option' | 'tab', name: Words) =>
    place().getByRole(role, { name, exact: true });
  const tab = () => place().locator('html').page();
  /** A dialog or a menu comes last in the page. */
  const press = (name: Words, role: Parameters<typeof named>[0] = 'button') =>
    named(role, name).last().click();
  const see = (text: Words, within: Pick<Playwright.Locator, 'getByText'> = place()) =>
    within.getByText(text).filter({ visible: true }).first().waitFor();
  const step = (id: string) => place().locator(`[data-step="${id}"] input`);

  async function fitsWidth(): Promise<void> {
    const [content, room] = await place()
      .locator('html')
      .evaluate((root) => [root.scrollWidth, root.clientWidth]);
    expect(content).toBeLessThanOrEqual(Math.min(room!, tab().viewportSize()!.width));
  }

  return {
    press,
    see,
    step,
    fitsWidth,
    follow: (name: Words) => named('link', name).first().click(),
    choose: (menu: Words, item: Words) => press(menu).then(() => press(item, 'menuitem')),
    field: (label: Words) => place().getByLabel(label, { exact: true }).filter({ visible: true }).last(),
    verdicts: () =>
      place()
        .locator('.step .feedback')
        .evaluateAll((all) => all.map((one) => one.dataset.verdict)),
    async answer(answers: Record<string, string>) {
      for (const [id, text] of Object.entries(answers)) await step(id).fill(text);
    },
    /** Waits for any `text`, then has axe look at the page. That is slow, so do it once for each page and dialog. */
    async check(text?: Words) {
      if (text) await see(text);
      expect(await accessibilityFaults(place())).toEqual([]);
      await fitsWidth();
    },
    async upload(button: Words, name: string, text: string, mimeType = 'text/plain') {
      const [chooser] = await Promise.all([tab().waitForEvent('filechooser'), press(button)]);
      await chooser.setFiles({ name, mimeType, buffer: Buffer.from(text) });
    },
    async download(button: Words): Promise<string> {
      const [download] = await Promise.all([tab().waitForEvent('download'), press(button)]);
      return readFileSync(await download.path(), 'utf8');
    },
  };
}

/**
 * A browser for one `describe`, and the way to open a page in it. No test may leave a fault. Pages close after each
 * test, unless the tests are one `story`.
 */
export function useBrowser({ args = [] as string[], story = false } = {}) {
  let browser: Playwright.Browser;
  const opened: WatchedPage[] = [];
  beforeAll(async () => (browser = await launchBrowser(args)));
  afterEach(async () => {
    if (!story) await Promise.all(browser.contexts().map((context) => context.close()));
    expect(opened.flatMap(({ faults }) => faults.splice(0))).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (origins: string | string[], options?: Playwright.BrowserContextOptions) => {
    const watched = await openPage(browser, origins, options);
    opened.push(watched);
    return { ...watched, ...actionsOn(() => watched.page) };
  };
}

/** `useBrowser`, with a service for it to visit: the shared one, unless `start` gives another. */
export function useSite<S extends SharedService>({
  start = joinService as () => Promise<S>,
  story = false,
} = {}) {
  const openOn = useBrowser({ story });
  let service: S;
  beforeAll(async () => (service = await start()));
  afterAll(() => service?.stop());
  const open = (options?: Playwright.BrowserContextOptions) => openOn(service.url, options);

  /** Opens a personal link, or with `path` another of its holder's pages. */
  async function visit(
    { link }: { link: string },
    options?: Playwright.BrowserContextOptions,
    path?: string,
  ) {
    const visitor = await open(options);
    await visitor.page.goto(path ? service.url + path + new URL(link).hash : link);
    return visitor;
  }

  return { service: () => service, open, visit };
}

import { posix, relative } from 'node:path';
import type { Plugin } from 'vite';

/**
 * All of our code that may reach a browser. Anyone can fetch every bundle, the staff's too, so none of it may hold
 * a worksheet, a formula of the course or a solver. Whatever needs those belongs behind a route.
 */
const ALLOWED = [
  /^apps\/web\//,
  // The language, with no soil in it.
  /^libs\/formula\//,
  /^libs\/grading\/src\/(reading\/|(grade|input-error|rules|tolerance-words)\.ts)/,
  // Words, and the shapes of a template's fields.
  /^libs\/problems\/src\/(([\w-]+\/)?mistakes|wall\/printed|templates\/(amount|asked|field-among|figure-size))\.ts/,
  // Typesetting, and the outline through the student's own values.
  /^libs\/figures\/src\/(markup|statement|quantity|pressure\/student-diagram|solution\/(move-trial-plane|styles))\.ts/,
];

/** Those of these files, named from the project's root, that no browser may have. */
function forbiddenModules(paths: string[]): string[] {
  return paths.filter(
    (path) => !/(^|\/)node_modules\//.test(path) && !ALLOWED.some((rule) => rule.test(path)),
  );
}

/** Fails the build if a bundle holds code that is not allowed, or comes with a source map. */
export function onlyBrowserModules(projectRoot: string): Plugin {
  return {
    name: 'only-browser-modules',
    generateBundle({ sourcemap }, bundle) {
      if (sourcemap) this.error('A source map would give out code that was left out of the bundle.');
      const files = Object.values(bundle).flatMap((output) =>
        output.type === 'asset'
          ? output.originalFileNames.map((name) => `apps/web/${name}`)
          : Object.entries(output.modules)
              .filter(([id, { renderedLength }]) => renderedLength > 0 && !id.startsWith('\0'))
              .map(([id]) => relative(projectRoot, id)),
      );
      const forbidden = forbiddenModules(
        [...new Set(files)].map((path) => posix.normalize(path.replaceAll('\\', '/'))),
      );
      if (forbidden.length === 0) return;
      this.error(
        `These may not reach a browser, where they could work out answers:\n  ${forbidden.join('\n  ')}\n` +
          'Call them from a route. apps/web/build/browser-modules.ts lists what is allowed.',
      );
    },
  };
}

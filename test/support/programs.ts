/// <reference types="jest" />
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of these programs that is on PATH, or in one of `otherFolders`. */
export function findProgram(names: string[], otherFolders: string[] = []): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...otherFolders];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** `describe` for tests that need a program. Without it they say that they were skipped; under CI they fail. */
export function describeWith(need: string, isPresent: boolean): (name: string, tests: () => void) => void {
  return (name, tests) => {
    if (isPresent) return describe(name, tests);
    if (process.env.CI === 'true') {
      return test(name, () => {
        throw new Error(`These tests need ${need}, and CI=true forbids skipping them.`);
      });
    }
    process.stderr.write(`Skipped "${name}": it needs ${need}.\n`);
    describe.skip(name, tests);
  };
}

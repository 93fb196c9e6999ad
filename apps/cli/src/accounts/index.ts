import type { Command } from 'commander';
import { readSettings, SetupError } from '#config';
import { withDataOptions, type DataOptions } from '../data/options.js';

interface LinkOptions extends DataOptions {
  url?: string;
}

/** The one-time link that creates the administrator's account, or null once there is one. */
export async function setupLink(databaseUrl: string, publicUrl: string): Promise<string | null> {
  return (await import('#database/account-links')).setupLink(databaseUrl, publicUrl);
}

async function printLink(
  options: LinkOptions,
  make: (databaseUrl: string, publicUrl: string) => Promise<string | null>,
  otherwise: string,
): Promise<void> {
  const { publicUrl } = readSettings({ ...process.env, ...(options.url && { PUBLIC_URL: options.url }) });
  const { withData } = await import('../data/open-data.js');
  const { migrate } = await import('#database/migrate');
  const link = await withData(options, async (databaseUrl) => {
    await migrate(databaseUrl);
    return make(databaseUrl, publicUrl);
  });
  if (!link) throw new SetupError(otherwise);
  console.log(`This link works once, within 24 hours:\n${link}`);
}

export function addAccountCommands(program: Command): void {
  const linkCommand = (name: string): Command =>
    withDataOptions(program.command(name)).option(
      '--url <address>',
      'where geograde is served (default: PUBLIC_URL, or port 3000 here)',
    );

  linkCommand('setup-link')
    .description("print a link that creates the administrator's account")
    .action((options: LinkOptions) =>
      printLink(
        options,
        setupLink,
        'The administrator has an account. Use reset-password if its password is lost.',
      ),
    );

  linkCommand('reset-password')
    .description('sign an account out everywhere, clear its password, and print a link that sets a new one')
    .argument('<email>', "the account's email address")
    .action(async (email: string, options: LinkOptions) => {
      const { resetLink } = await import('#database/account-links');
      const make = (databaseUrl: string, publicUrl: string): Promise<string | null> =>
        resetLink(databaseUrl, publicUrl, email);
      await printLink(options, make, `No account has the email ${email}.`);
    });
}

#!/usr/bin/env node
import { Command } from 'commander';
import { version } from '../package.json';
import { run } from './run';

const program = new Command('phrasebook')
  .description('Keeps the catalogs of an Angular app in step with its code and its translators.')
  .version(version)
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .addHelpText(
    'after',
    `
Examples:
  phrasebook extract                    add the keys in the code to the catalogs
  phrasebook check                      fail on a wrong key or a forgotten translation
  phrasebook types --watch              make a wrong key a compile error
  phrasebook check --dir public/i18n    work without an angular.json

Exit codes: 0 fine, 1 findings, 2 could not run.`,
  );

function command(name: string, description: string, ...examples: string[]): Command {
  const lines = examples.map((example) =>
    `  phrasebook ${name.split(' ')[0]} ${example}`.trimEnd(),
  );
  return program
    .command(name)
    .description(description)
    .optionsGroup('Project (default: from angular.json):')
    .option('--project <name>', 'the application in angular.json')
    .option(
      '--src <path>',
      'a folder or file of source code; may be repeated',
      (path, paths?: string[]) => [...(paths ?? []), path],
    )
    .option('--dir <folder>', 'the folder of the catalogs')
    .option('--prefix <text>', 'what their file names have before the language')
    .option('--source-lang <lang>', 'the language that texts are written in')
    .option('--encoding <name>', 'the code page of files that are not Unicode')
    .option('--config <file>', 'default: the nearest phrasebook.config.json')
    .optionsGroup('Options:')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', `\nExamples:\n${lines.join('\n')}`);
}

command(
  'extract',
  'Add the keys that the code uses to the catalogs.',
  '--watch',
  '--prune --dry-run',
  '--src src --dir public/i18n',
)
  .option('--prune', 'also remove the keys that no code can reach')
  .option('--dry-run', 'say what would change, and write nothing')
  .option('--watch', 'run again after each change')
  .action(async (flags, self: Command) => {
    if (flags.prune && flags.watch)
      self.error('--prune with --watch would drop the translations of a key while you retype it.');
    const { extract } = await import('./commands/extract');
    await run(flags, { run: (project) => extract(project, flags) });
  });

command(
  'check',
  'Report wrong keys, forgotten translations and broken messages.',
  '',
  '--json > findings.json',
).action(async (flags) => {
  const { check } = await import('./commands/check');
  await run(flags, { run: check });
});

command(
  'types',
  'Write the declarations that make a wrong key a compile error.',
  '--watch',
  '--out src/app/keys.d.ts',
)
  .option('--out <file>', 'default: translation-keys.d.ts in the source folder')
  .option('--library', "declare a library's keys, which join those of the apps that use it")
  .option('--watch', 'run again after each change')
  .action(async (flags) => {
    const { types } = await import('./commands/types');
    await run(flags, { run: (project) => types(project, flags), single: !!flags.out });
  });

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());
await program.parseAsync();

#!/usr/bin/env node
import { Command, Option } from 'commander';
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
  phrasebook wrap                       turn hard-coded texts into keys
  phrasebook extract                    add the keys in the code to the catalogs
  phrasebook check                      fail on a wrong key or a forgotten translation
  phrasebook types --watch              make a wrong key a compile error
  phrasebook export --lang ar --out ar.xlf
  phrasebook import ar.xlf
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
  .addOption(
    new Option(
      '--prune-probably-unused',
      'prune, and also remove the keys that only a bare word keeps',
    ).implies({ prune: true }),
  )
  .option('--dry-run', 'say what would change, and write nothing')
  .option('--watch', 'run again after each change')
  .action(async (flags, self: Command) => {
    if (flags.prune && flags.watch)
      self.error('--prune with --watch would drop the translations of a key while you retype it.');
    const { extract } = await import('./commands/extract');
    await run(flags, { run: (project) => extract(project, flags) });
  });

command(
  'wrap [paths...]',
  'Move the hard-coded texts of templates and code into the source catalog.',
  '--dry-run',
  'src/app/cart',
)
  .option('--dry-run', 'print a diff, and write nothing')
  .option('--share-keys', 'give a text that several components have one key')
  .action(async (paths: string[], flags) => {
    const { wrapJob } = await import('./commands/wrap');
    await run(flags, wrapJob(paths, flags));
  });

function addToList(value: string, list: string[] = []): string[] {
  return [...list, ...value.split(',').map((each) => each.trim())];
}

command(
  'check',
  'Report wrong keys, forgotten translations and broken messages.',
  '',
  '--json > findings.json',
  '--rule placeholders --lang de',
  '--baseline phrasebook.baseline.json --update-baseline',
  '--baseline phrasebook.baseline.json',
)
  .option('--all', 'list every finding, and fold none')
  .option(
    '--rule <rule>',
    'list all findings of this rule, and no others; may be repeated',
    addToList,
  )
  .option('--lang <lang>', 'only the findings of this language; may be repeated', addToList)
  .option('--baseline <file>', 'fail only on findings that this file lacks')
  .addOption(
    new Option('--update-baseline', "write today's findings to that file").conflicts([
      'rule',
      'lang',
    ]),
  )
  .option('--annotations', 'print GitHub annotations (default: in GitHub Actions, without --json)')
  .option('--no-annotations', 'do not print them')
  .action(async (flags) => {
    const { checkJob } = await import('./commands/check');
    await run(flags, checkJob(flags));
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

command(
  'rename <from> <to>',
  'Rename a key or a group of keys, in the code and in every catalog.',
  'cart.title cart.heading',
  'cart basket --dry-run',
)
  .option('--dry-run', 'print a diff, and write nothing')
  .option('--baseline <file>', 'a baseline to update, besides those that it finds')
  .action(async (from: string, to: string, flags) => {
    const { rename } = await import('./commands/rename');
    await run(flags, { run: (project) => rename(project, from, to, flags), single: true });
  });

command(
  'add-lang <id>',
  'Add a language: its catalogs, its place in "langs", and its entry in the loader.',
  'fr',
  'pt-BR --dry-run',
)
  .option('--dry-run', 'say what would change, and write nothing')
  .action(async (id: string, flags) => {
    const { addLang } = await import('./commands/add-lang');
    await run(flags, { run: (project) => addLang(project, id, flags), single: true });
  });

command(
  'export',
  'Write the texts of a language for a translator.',
  '--lang ar --out ar.xlf',
  '--lang ar --format csv --pending --out ar.csv',
)
  .requiredOption('--lang <lang>', 'the language to translate into')
  .requiredOption('--out <file>', 'the file to write')
  .addOption(
    new Option('--format <format>', "default: by the file's name").choices([
      'xliff',
      'xliff2',
      'po',
      'csv',
      'xmb',
    ]),
  )
  .option('--pending', 'only what is untranslated, empty or stale')
  .action(async (flags) => {
    const { exportTexts } = await import('./commands/export');
    await run(flags, { run: (project) => exportTexts(project, flags), single: true });
  });

command(
  'import <files...>',
  "Merge translators' XLIFF, PO, CSV or XTB files into the catalogs.",
  'ar.xlf --strict',
  'ar.csv --lang ar --encoding windows-1256',
  'messages.xlf messages.de.xlf --as-source',
)
  .option('--lang <lang>', 'default: the language that the file names')
  .option('--strict', 'write nothing if any message has a problem')
  .option('--dry-run', 'say what would change, and write nothing')
  .option('--as-source', 'seed the catalogs from the files of @angular/localize')
  .option('--all', 'list every message, and fold none')
  .action(async (files: string[], flags) => {
    const { importTexts } = await import('./commands/import');
    await run(flags, { run: (project) => importTexts(project, files, flags), single: true });
  });

command(
  'libs',
  'Copy the catalogs that libraries declare into the apps.',
  '',
  '--watch --project shop',
)
  .option('--skip-gitignore', 'do not add the copies to .gitignore')
  .option('--watch', 'run again after each change')
  .action(async (flags) => {
    const { libs, watchedByLibs } = await import('./commands/libs');
    await run(flags, { run: (project) => libs(project, flags), watched: watchedByLibs });
  });

command(
  'build',
  'Split the catalogs by lazy route and fill their gaps, before "ng build".',
  '',
  '--project shop --json',
  '--baseline phrasebook.baseline.json',
)
  .option('--allow-missing', 'build even if users would see many keys in place of texts')
  .option('--baseline <file>', 'accept the missing texts that "check" has written to this file')
  .action(async (flags) => {
    const { build } = await import('./commands/build');
    await run(flags, { run: (project) => build(project, flags) });
  });

// Only the `migrate` schematic runs it, which cannot import from this package.
program
  .command('plan-from-localize [translations...]', { hidden: true })
  .requiredOption('--project <name>')
  .requiredOption('--source-lang <lang>')
  .option('--dir <folder>')
  .action(async (translations: string[], flags) => {
    const { planFromLocalize } = await import('./commands/plan-from-localize');
    await run(
      { ...flags, json: true },
      { run: (project) => planFromLocalize(project, translations), single: true },
    );
  });

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());
await program.parseAsync();

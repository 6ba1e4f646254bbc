import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { IN, OUT, closest, typeComparer } from './compare-types.mjs';
import { loadReports } from './load-reports.mjs';
import { hasModifier } from './probes.mjs';
import { compareTemplateNames } from './template-names.mjs';

const SUFFIX = '.api.md';
const isAbstract = (node) => hasModifier(node, ts.ModifierFlags.Abstract);

/** The text of each API report in a folder, by entry point. */
export function readReports(folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith(SUFFIX));
  return Object.fromEntries(
    files.map((file) => [file.slice(0, -SUFFIX.length), readFileSync(join(folder, file), 'utf8')]),
  );
}

/** Says how the built API would break an app written against the released one. */
export function findBreaks(released, built) {
  return Object.entries(released).flatMap(([name, report]) => {
    if (!(name in built)) return [`${name}: the entry point is gone`];
    const modes = report.includes('interface TranslationKeys ') ? [false, true] : [false];
    const breaks = modes.flatMap((keys) => compareExports(loadReports(report, built[name], keys)));
    return [...new Set(breaks)].map((each) => `${name}: ${each}`);
  });
}

function compareExports(reports) {
  const { checker, released, built, probesOf, errorIn } = reports;
  const compare = typeComparer(reports);
  const [before, after] = [released, built].map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(file)),
  );

  function compareValues(was, now) {
    if (!was.valueDeclaration) return [];
    if (!now.valueDeclaration) return [`${was.name} is now only a type`];
    return compare(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(now), OUT, was.name);
  }

  function compareClasses({ name, valueDeclaration: was }, { valueDeclaration: now }) {
    if (!was || !now || !ts.isClassDeclaration(was)) return [];
    if (!ts.isClassDeclaration(now)) return [`${name} is no longer a class`];
    if (isAbstract(now) && !isAbstract(was)) return [`${name} is now abstract`];
    return compareTemplateNames(was, now);
  }

  function compareTypes({ name, declarations: [declaration] }) {
    const probes = probesOf(declaration).filter(({ calls }) => !calls.length);
    return probes.flatMap((probe) => {
      const error = errorIn(probe.built);
      if (error) return [`${name}: ${error}`];
      const [was, now] = [probe.released, probe.built].map((each) =>
        checker.getTypeAtLocation(each),
      );
      const hold = (flow) => compare(was, now, flow, name);
      if (isAbstract(declaration)) return [...hold(OUT), ...hold(IN)];
      if (ts.isClassDeclaration(declaration)) return hold(OUT);
      // The signatures that use a type decide its direction. One that none uses is for apps to fill.
      return isUsed(declaration) ? closest([hold(IN), hold(OUT)]) : hold(IN);
    });
  }

  function isUsed(declaration) {
    const mention = new RegExp(`\\b${declaration.name.text}\\b`);
    return released.statements.some(
      (each) =>
        each !== declaration && !ts.isModuleDeclaration(each) && mention.test(each.getText()),
    );
  }

  return before.flatMap((was) => {
    const now = after.find(({ name }) => name === was.name);
    if (!now) return [`${was.name} is no longer exported`];
    return [...compareValues(was, now), ...compareClasses(was, now), ...compareTypes(was)];
  });
}

import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';

const SILENCED = /phrasebook-ignore/;

function isSilencedWhole(node: TS.Node): boolean {
  return (
    ts.isExpressionStatement(node) ||
    ts.isVariableStatement(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node)
  );
}

function hasComment(node: TS.Node, file: TS.SourceFile): boolean {
  const starts = file.getLineStarts();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  const above = file.text.slice(starts[line - 1] ?? 0, starts[line]);
  const own = file.text.slice(starts[line], starts[line + 1]);
  return SILENCED.test(own) || (/^\s*\/[/*]/.test(above) && SILENCED.test(above));
}

/** A comment silences its own line and the next, and a statement, field or property that starts there. */
export function isSilenced(node: TS.Node): boolean {
  const file = node.getSourceFile();
  return (
    SILENCED.test(file.text) &&
    !!ts.findAncestor(
      node,
      (each) => (each === node || isSilencedWhole(each)) && hasComment(each, file),
    )
  );
}

import { SchematicsException } from '@angular-devkit/schematics';
import type TS from 'typescript';
import { findMember, nameOf, ts } from '@phrasebook/tooling/sources';
import type { AppCode } from '../optimize/app-code';
import { fileOf, stringOf } from './syntax';

/** One of the server routes that the app has. */
export interface ServerEntry {
  readonly node: TS.ObjectLiteralExpression;
  readonly path: string;
  /** The name of its `RenderMode`. */
  readonly mode: string;
  /** Its `getPrerenderParams`. */
  readonly params?: TS.Node;
  /** The names of its other options, such as `headers`. */
  readonly extras: string[];
}

export function cannotMove(node: TS.Node, reason: string): SchematicsException {
  return new SchematicsException(
    `The server routes in ${fileOf(node)} cannot be moved below the language: ${reason}. Change that, or end them with ...languageServerRoutes() from ngx-phrasebook/router yourself, and run this again.`,
  );
}

export function readEntry(code: AppCode, node: TS.Node): ServerEntry {
  const options = code.properties(node);
  const path = stringOf(code, options?.get('path'));
  const written = options?.get('renderMode');
  const mode =
    written && /^\w+\.(Prerender|Server|Client)$/.exec(code.follow(written).getText())?.[1];
  if (
    !ts.isObjectLiteralExpression(node) ||
    !findMember(node, 'path') ||
    path === undefined ||
    !mode
  )
    throw cannotMove(node, `\`${node.getText()}\` does not spell out its path and render mode`);
  const extras = node.properties
    .map((each) => nameOf(each) ?? each.getText())
    .filter((name) => !['path', 'renderMode', 'getPrerenderParams'].includes(name));
  return { node, path, mode, params: findMember(node, 'getPrerenderParams'), extras };
}

/** An entry's code, with another path. */
export function withPath(node: TS.Node, path: string): string {
  const member = findMember(node, 'path') as TS.Node;
  const { text } = node.getSourceFile();
  return `${text.slice(node.getStart(), member.getStart())}path: '${path}'${text.slice(member.end, node.end)}`;
}

/** The source of a regular expression for the routes that a server route's path stands for. */
export function patternOf(path: string): string {
  const parts = path.split('/');
  const isOpenEnded = parts.at(-1) === '**';
  const fixed = (isOpenEnded ? parts.slice(0, -1) : parts).map((part) => {
    if (part === '*') return '[^/]+';
    return part.startsWith(':') ? ':[^/]+' : part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  });
  return fixed.join('\\/') + (isOpenEnded ? '(\\/.*)?' : '');
}

export function covers(path: string, route: string): boolean {
  return RegExp(`^${patternOf(path)}$`).test(route);
}

import { basename, dirname } from 'node:path';
import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import type { Usage } from '../usage/usage';
import type { TemplateSite } from './classes';
import { type Keys, joinWords, wordsOf } from './keys';
import type { Sources } from './sources';

function camelCase(name: string): string {
  return joinWords(
    wordsOf(name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')),
  );
}

/** Names the group of keys of each class. Classes of one name are told apart by their folders. */
export class Groups {
  readonly #names = new Map<TS.Node, string>();

  constructor(
    sites: readonly TemplateSite[],
    usage: Usage,
    private readonly keys: Keys,
    private readonly sources: Sources,
  ) {
    const byName = new Map<string, TemplateSite[]>();
    for (const site of sites) {
      const name = this.#plainName(site.components[0].node);
      byName.set(name, [...(byName.get(name) ?? []), site]);
    }
    const used = new Set(
      [...usage.keys].flatMap(([key, places]) =>
        places.map(({ file }) => `${key.split('.')[0]} ${file}`),
      ),
    );
    const taken = new Set(byName.keys());
    for (const [name, namesakes] of byName) {
      if (namesakes.length === 1) continue;
      // One that was wrapped before its namesake came keeps its group.
      const first = namesakes.find(({ path }) => used.has(`${name} ${path}`));
      for (const { components } of namesakes.filter((site) => site !== first)) {
        const stem = camelCase(`${this.#folderOf(components[0].node, name)} ${name}`);
        let longer = stem;
        for (let index = 2; taken.has(longer); index++) longer = `${stem}${index}`;
        taken.add(longer);
        this.#names.set(components[0].node, longer);
      }
    }
  }

  /** The group of the class around a node, or else of its file. */
  of(node: TS.Node): string {
    const owner = ts.findAncestor(node, ts.isClassDeclaration) ?? node;
    return this.keys.freeGroup(this.#names.get(owner) ?? this.#plainName(owner));
  }

  #plainName(node: TS.Node): string {
    const own = ts.isClassDeclaration(node) ? node.name?.text : undefined;
    const name = own ?? basename(this.sources.pathOf(node)).replace(/(\.component)?\.\w+$/, '');
    return camelCase(name.replace(/(?<=.)Component$/, '')) || 'texts';
  }

  #folderOf(node: TS.Node, name: string): string {
    const folder = dirname(this.sources.pathOf(node));
    return basename(camelCase(basename(folder)) === name ? dirname(folder) : folder);
  }
}

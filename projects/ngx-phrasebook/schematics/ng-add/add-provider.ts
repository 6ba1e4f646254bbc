import type { Rule } from '@angular-devkit/schematics';

interface Call {
  name: string;
  from: string;
  args?: string;
}

/** Puts an import after the file's leading ones. */
function addImport(text: string, { name, from }: Call): string {
  const last = [...text.matchAll(/^import\s[^;]*?['"];?\r?\n/gm)].at(-1);
  const at = last ? last.index + last[0].length : 0;
  return `${text.slice(0, at)}import { ${name} } from '${from}';\n${text.slice(at)}`;
}

/** Adds a call to the `providers` of each object literal whose properties start at `start`. */
export function addProvider(path: string, start: RegExp, call: Call): Rule {
  return (tree) => {
    const text = tree.readText(path);
    const code = `${call.name}(${call.args ?? ''})`;
    const [head, ...objects] = text.split(start);
    if (!objects.length || text.includes(call.name)) return;
    const edited = objects.map((rest) => {
      const list = /providers:\s*\[(\s*)/.exec(rest);
      const end = rest.search(/^\s*\}\)/m);
      if (!list || (end >= 0 && list.index > end))
        return rest.replace(/^\s*/, (space) => `${space}providers: [${code}],${space}`);
      const at = list.index + list[0].length;
      return `${rest.slice(0, at)}${code},${list[1] || ' '}${rest.slice(at)}`;
    });
    tree.overwrite(path, addImport(head + edited.join(''), call));
  };
}

export function addServerProvider(config: string, call: Call): Rule {
  // Only the first list: a later one may be a route's.
  return addProvider(config, /(?<!providers:\s*\[[^]*)(?=providers:\s*\[)/, call);
}

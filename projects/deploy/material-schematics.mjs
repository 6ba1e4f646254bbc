// Reads an app's files as JSON, and prints them with those that the named Material schematics create.
// It is a process of its own: those need @angular-devkit/core on NODE_PATH, as npm has not hoisted it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { HostTree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';

const manifest = createRequire(import.meta.url).resolve('@angular/material/package.json');
const collection = manifest.replace(/package\.json$/, 'schematics/collection.json');
const runner = new SchematicTestRunner('@angular/material', collection);

let tree = new HostTree();
for (const [path, text] of Object.entries(JSON.parse(readFileSync(0, 'utf8'))))
  tree.create(path, text);
for (const name of process.argv.slice(2))
  tree = await runner.runSchematic(name, { name, project: 'shop', skipTests: true }, tree);
console.log(
  JSON.stringify(
    Object.fromEntries(tree.files.map((path) => [path.slice(1), tree.readText(path)])),
  ),
);

import { existsSync } from 'node:fs';
import type TS from 'typescript';
import { findNodes, ts } from '@phrasebook/tooling/sources';
import type { TemplateSite } from './classes';
import { findDirectives } from './directives';
import { DirectiveIndex, type TemplateTypes, type ValueType } from './template';
import { CheckedType, UNCHECKED } from './value-types';

function optionsOf(tsConfig: string | undefined): TS.CompilerOptions | undefined {
  if (!tsConfig || !existsSync(tsConfig)) return undefined;
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => 0 };
  return ts.getParsedCommandLineOfConfigFile(tsConfig, {}, host)?.options;
}

function checksNull({ strict, strictNullChecks }: TS.CompilerOptions): boolean {
  // From TypeScript 6 on, `strict` is the default.
  return strictNullChecks ?? strict ?? parseInt(ts.version) >= 6;
}

/** What the type checker knows of an app. It takes seconds to start, so it starts at the first question. */
export class AppTypes {
  readonly #options: TS.CompilerOptions | undefined;
  #program?: TS.Program;
  #directives?: DirectiveIndex;

  constructor(
    tsConfig: string | undefined,
    private readonly code: readonly string[],
  ) {
    this.#options = optionsOf(tsConfig);
  }

  of({ components }: TemplateSite): TemplateTypes {
    return {
      // In a template that components share, a name may have several types.
      component: () => (components.length === 1 ? this.#typeOf(components[0].node) : undefined),
      directivesOn: (element) => {
        this.#directives ??= new DirectiveIndex(findDirectives(this.#started()));
        return this.#directives.on(element);
      },
    };
  }

  /** The type of an expression in the app's code. */
  at(node: TS.Expression): ValueType | undefined {
    if (!this.#options) return undefined;
    if (!checksNull(this.#options)) return UNCHECKED;
    const program = this.#started();
    const checker = program.getTypeChecker();
    const { fileName, text } = node.getSourceFile();
    // The checker knows only the nodes that it has parsed itself.
    const file = program.getSourceFile(fileName);
    const isTwin = (each: TS.Node): each is TS.Expression =>
      each.pos === node.pos && each.end === node.end && each.kind === node.kind;
    const twin = file?.text === text ? findNodes(file, isTwin).at(0) : undefined;
    return twin && new CheckedType(checker, checker.getTypeAtLocation(twin));
  }

  #typeOf(component: TS.ClassDeclaration): ValueType | undefined {
    if (!this.#options) return undefined;
    if (!checksNull(this.#options)) return UNCHECKED;
    const program = this.#started();
    const checker = program.getTypeChecker();
    const file = program.getSourceFile(component.getSourceFile().fileName);
    const namesakes = (file ? findNodes(file, ts.isClassDeclaration) : []).filter(
      ({ name }) => name?.text === component.name?.text,
    );
    return namesakes.length === 1
      ? new CheckedType(checker, checker.getTypeAtLocation(namesakes[0]))
      : undefined;
  }

  #started(): TS.Program {
    if (this.#program) return this.#program;
    const options: TS.CompilerOptions = {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      ...this.#options,
      // The types of the DOM are large, and a value of one of them is merely not known.
      lib: ['lib.es2022.d.ts'],
      types: [],
    };
    const host = ts.createCompilerHost(options, true);
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
    this.#program = ts.createProgram(this.code, options, host);
    return this.#program;
  }
}

// Plain assignability overlooks a lost optional field or last parameter, and a narrowed parameter of
// a method. So this walks the library's own types, and asks the checker about the rest.
import ts from 'typescript';
import { hasModifier } from './probes.mjs';

/** Which way a value travels: from the library to the app, or into the library. */
export const OUT = 'out';
export const IN = 'in';
const reverse = (flow) => (flow === OUT ? IN : OUT);

const { Abstract, Protected, Readonly } = ts.ModifierFlags;
const isAny = (type) => (type.flags & ts.TypeFlags.Any) !== 0;
const isOptional = (symbol) => (symbol.flags & ts.SymbolFlags.Optional) !== 0;
const isMarked = (symbol, flag) => symbol.declarations?.some((each) => hasModifier(each, flag));
const isClass = (type) => type.symbol?.declarations?.some(ts.isClassDeclaration);
const isGenerated = ({ name }) => name === 'prototype' || name.startsWith('ɵ');
const variants = (type) => (type.isUnion() ? type.types : [type]);

/** The breaks of the closest candidate, so none if any of them fits. */
export function closest(candidates) {
  return candidates.reduce((best, each) => (each.length < best.length ? each : best));
}

/** Gives a function that lists how a built type breaks code written against a released one. */
export function typeComparer({ checker, released, built, probesOf, errorIn }) {
  const inProgress = [];
  const show = (type) => checker.typeToString(type);

  function compare(was, now, flow, path) {
    [was, now] = [was, now].map(close);
    if (was === now) return [];
    if (inProgress.some((each) => each.was === was && each.now === now && each.flow === flow)) {
      return [];
    }
    inProgress.push({ was, now, flow });
    const breaks = compareKinds(was, now, flow, path);
    inProgress.pop();
    return breaks;
  }

  /** A type parameter that no probe has closed stands for its constraint. */
  function close(type) {
    if (!(type.flags & ts.TypeFlags.Instantiable)) return type;
    return checker.getBaseConstraintOfType(type) ?? checker.getUnknownType();
  }

  function compareKinds(was, now, flow, path) {
    const [source, target] = flow === OUT ? [now, was] : [was, now];
    const mismatch = [`${path} is ${show(now)}, where it was ${show(was)}`];

    if (flow === OUT && isAny(was)) return mismatch;
    if (target.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Void)) {
      return [];
    }
    if (isAny(source)) return mismatch;
    if (source.flags & ts.TypeFlags.Never) return [];
    if (was.isUnion() || now.isUnion()) {
      return variants(source).flatMap((from) => {
        const attempts = variants(target).map((to) => ({
          detailed: isStructured(from) && isStructured(to),
          breaks: flow === OUT ? compare(to, from, flow, path) : compare(from, to, flow, path),
        }));
        if (attempts.some(({ breaks }) => !breaks.length)) return [];
        const details = attempts.filter(({ detailed }) => detailed).map(({ breaks }) => breaks);
        if (details.length) return closest(details);
return [`${path} ${flow === OUT ? 'may now give' : 'no longer takes'} ${show(from)}`];
      });
    }
    if (isInput(was) && isInput(now)) return compare(bound(was), bound(now), IN, path);
    // An app gets such an instance from the library, and the class is compared where it is exported.
    if (isOwnInstance(was) && isOwnInstance(now) && inProgress.length > 1) {
      if (was.symbol.name === now.symbol.name) return [];
    }
    if (isStructured(was) && isStructured(now)) return compareStructures(was, now, flow, path);
    if (was.target && was.target === now.target) return compareArguments(was, now, flow, path);
    if (!checker.isTypeAssignableTo(source, target)) return mismatch;
    const areLists = checker.isArrayType(was) && checker.isArrayType(now);
    return areLists ? compareArguments(was, now, flow, path) : [];
  }

  const isOwn = (type) =>
    type.symbol?.declarations?.some((each) => [released, built].includes(each.getSourceFile()));
  const isOwnInstance = (type) => isOwn(type) && isClass(type) && !isMarked(type.symbol, Abstract);
  const isInput = (type) => /^InputSignal(WithTransform)?$/.test(type.symbol?.name);
  const bound = (input) => checker.getTypeArguments(input)[input.target.typeParameters.length - 1];

  function isStructured(type) {
    if (type.isIntersection()) return type.types.every((each) => each.flags & ts.TypeFlags.Object);
    if (!(type.flags & ts.TypeFlags.Object)) return false;
    return isOwn(type) || !!(type.objectFlags & (ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped));
  }

  function compareArguments(was, now, flow, path) {
    // Apps emit on these too, above all in their tests.
    const flows = was.symbol?.name === 'EventEmitter' ? [OUT, IN] : [flow];
    const [before, after] = [was, now].map((type) => checker.getTypeArguments(type));
    return (was.target.typeParameters ?? []).flatMap((_, index) =>
      flows.flatMap((each) => compare(before[index], after[index], each, path)),
    );
  }

  function compareStructures(was, now, flow, path) {
    const [before, after] = [was, now].map((type) => {
      const members = type.getProperties().filter((each) => !isGenerated(each));
      return new Map(members.map((each) => [each.escapedName, each]));
    });
    const demanded = [...after.values()].filter(
      (each) => flow === IN && !before.has(each.escapedName) && !isOptional(each),
    );
    return [
      ...[...before].flatMap(([id, member]) =>
        compareMember(member, after.get(id), flow, `${path}.${member.name}`),
      ),
      ...demanded.map(({ name }) => `${path}.${name} is new and required`),
      ...checker.getIndexInfosOfType(was).flatMap(({ keyType, type }) => {
        const twin = checker.getIndexInfosOfType(now).find((each) => each.keyType === keyType);
        const at = `${path}[${show(keyType)}]`;
        return twin ? compare(type, twin.type, flow, at) : [`${at} is gone`];
      }),
      ...compareOverloads(was.getCallSignatures(), now.getCallSignatures(), flow, path),
      ...compareOverloads(was.getConstructSignatures(), now.getConstructSignatures(), flow, path),
    ];
  }

  function compareMember(was, now, flow, path) {
    if (!now) return [`${path} is gone`];
    if (isMarked(now, Protected) && !isMarked(was, Protected)) return [`${path} is now protected`];
    if (isMarked(now, Abstract) && !isMarked(was, Abstract)) return [`${path} is now abstract`];
    if (flow === IN && isOptional(was) && !isOptional(now)) return [`${path} is now required`];
    const breaks = compare(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(now), flow, path);
    const isField = was.declarations?.some((each) => ts.isClassDeclaration(each.parent));
    if (!isField || !writtenType(was)) return breaks;
    if (!writtenType(now)) return [...breaks, `${path} is now read-only`];
    return [...breaks, ...compare(writtenType(was), writtenType(now), IN, path)];
  }

  function writtenType(member) {
    const setter = member.declarations?.find(ts.isSetAccessor);
    if (setter) return checker.getTypeAtLocation(setter.parameters[0]);
    const isWritable = member.flags & ts.SymbolFlags.Property && !isMarked(member, Readonly);
    return isWritable ? checker.getTypeOfSymbol(member) : undefined;
  }

  function compareOverloads(before, after, flow, path) {
    if (before.length && !after.length) return [`${path} can no longer be called`];
    return before.flatMap((was) => {
      const isGeneric = [was, ...after].some((each) => each.typeParameters);
      const probes = isGeneric && flow === OUT && was.declaration ? probesOf(was.declaration) : [];
      const calls = probes.filter((probe) => probe.calls.length);
      // The other samples would mostly repeat the first break.
 if (calls.length) return calls.flatMap((probe) => compareProbe(probe, path)).slice(0, 1);
      return argumentCounts(was).flatMap((count) =>
        closest(after.map((now) => compareCall(was, now, count, flow, path))),
      );
    });
  }

  function compareProbe(probe, path) {
    const [was] = checker.getTypeAtLocation(probe.released).getCallSignatures();
    return argumentCounts(was).flatMap((count) => {
      const call = probe.calls[count];
      const error = errorIn(call);
      if (error) return [`${path}() refuses a call that it took: ${error}`];
      return compareCall(was, checker.getResolvedSignature(call), count, OUT, path);
    });
  }

  /** The fewest and the most arguments, and whether the last may repeat. */
  function arity({ parameters }) {
    const total = { min: 0, max: 0, open: false };
    for (const parameter of parameters) {
      const declaration = parameter.valueDeclaration;
      const part = declaration.dotDotDotToken
        ? restArity(close(checker.getTypeOfSymbol(parameter)))
        : { min: checker.isOptionalParameter(declaration) ? 0 : 1, max: 1, open: false };
      if (part.min) total.min = total.max + part.min;
      total.max += part.max;
      total.open = part.open;
    }
    return total;
  }

  function restArity(type) {
    if (!variants(type).every((each) => checker.isTupleType(each))) {
      return { min: 0, max: 1, open: true };
    }
    const tuples = variants(type).map(({ target }) => target);
    return {
      min: Math.min(...tuples.map(({ minLength }) => minLength)),
      max: Math.max(...tuples.map(({ elementFlags }) => elementFlags.length)),
      open: tuples.some(({ combinedFlags }) => combinedFlags & ts.ElementFlags.Variable),
    };
  }

  function argumentCounts(signature) {
    const { min, max } = arity(signature);
    return Array.from({ length: max - min + 1 }, (_, index) => min + index);
  }

  function compareCall(was, now, count, flow, path) {
    const { min, max, open } = arity(now);
    if (flow === OUT && count < min) return [`${path}() now requires argument ${min}`];
    if (!open && count > max) return [`${path}() has lost argument ${max + 1}`];
    if (!open && arity(was).open) return [`${path}() has lost its rest parameter`];
    const parameters = Array.from({ length: count }, (_, index) => {
      const [before, after] = [was, now].map((each) => checker.getParameterType(each, index));
      return compare(before, after, reverse(flow), `${path}(argument ${index + 1})`);
    });
    return [...parameters.flat(), ...compareResults(was, now, flow, `${path}()`)];
  }

  function compareResults(was, now, flow, path) {
    const [before, after] = [was, now].map((each) => checker.getTypePredicateOfSignature(each));
    if (!before?.type) return compare(was.getReturnType(), now.getReturnType(), flow, path);
    if (before.kind !== after?.kind || !after.type) return [`${path} is no longer a type guard`];
    return compare(before.type, after.type, flow, path);
  }

  return compare;
}

/** `MAX_SIZE` as `maxSize`, and `Total` as `total`. */
function inCamelCase(name: string): string {
  if (/[a-z]/.test(name)) return name.replace(/^./, (first) => first.toLowerCase());
  return name.toLowerCase().replace(/_+([a-z\d])/g, (_, first: string) => first.toUpperCase());
}

/** The name of the param for a value, from the name of the variable or method that gives it. */
export function paramName(written: string): string {
  if (written === 'length') return 'count';
  const name = inCamelCase(written.replace(/^get(?=[A-Z])|^_+|\$/g, ''));
  return /^[a-z]\w*$/.test(name) && !(name in Object.prototype) ? name : 'value';
}

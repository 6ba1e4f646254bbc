/** What a map holds under a key, which is made on first use. */
export function remember<K, V extends object>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (!value) map.set(key, (value = create()));
  return value;
}

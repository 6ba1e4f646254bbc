/** The languages of an Accept-Language header, the most wanted first. */
export function parseAcceptLanguage(header: string): string[] {
  return (
    header
      // Matching is not free, and no browser sends as many.
      .split(',', 50)
      .map((item) => {
        const [id, ...params] = item.split(';').map((part) => part.trim());
        const weight = params.find((param) => /^q\s*=/i.test(param))?.split('=')[1];
        return { id, weight: Number(weight ?? 1) };
      })
      .filter(({ id, weight }) => id && id !== '*' && weight > 0)
      .sort((a, b) => b.weight - a.weight)
      .map(({ id }) => id)
  );
}

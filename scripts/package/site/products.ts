export const PRODUCTS: Record<string, { slug: string }>[] = [
  { en: { slug: 'green-tea' }, de: { slug: 'gruener-tee' } },
  { 'pt-BR': { slug: 'chá' } },
];

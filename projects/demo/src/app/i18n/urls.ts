/** English has no prefix. Routes and links keep the English spelling in code. */
export const urls = {
  unprefixed: 'en',
  paths: {
    de: { bag: 'tasche', terms: 'agb' },
    ar: { terms: 'الشروط' },
  },
};

import { defineTranslations } from 'ngx-phrasebook';

export const texts = defineTranslations('terms', {
  title: { text: 'Terms of sale', description: 'The heading of the page, and the link to it' },
  text: 'Nothing here is for sale. The shop, its books and their authors are made up.',
});

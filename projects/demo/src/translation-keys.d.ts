// Written by "phrasebook types". Do not edit.
import 'ngx-phrasebook';

// prettier-ignore
declare module 'ngx-phrasebook' {
  interface TranslationKeys {
    "bag.back": void;
    "bag.empty": void;
    "bag.gift.language": void;
    "bag.gift.text": void;
    "bag.gift.title": void;
    "bag.remove": void;
    "bag.summary": { "count": unknown; "total": unknown };
    "bag.title": void;
    "books.garden.author": void;
    "books.garden.blurb": void;
    "books.garden.title": void;
    "books.hills.author": void;
    "books.hills.blurb": void;
    "books.hills.title": void;
    "books.moon.author": void;
    "books.moon.blurb": void;
    "books.moon.title": void;
    "books.sea.author": void;
    "books.sea.blurb": void;
    "books.sea.title": void;
    "shelf.add": void;
    "shelf.bag": { "count": unknown };
    "shelf.by": { "author": unknown };
    "shelf.title": void;
    "shop.footer": void;
    "shop.language": void;
    "shop.name": void;
    "shop.title": void;
    "status.failed": { "language": unknown };
    "status.loading": void;
    "status.retry": void;
    "terms.text": void;
    "terms.title": void;
    "visit.address.text": { "number": unknown };
    "visit.address.title": void;
    "visit.club.text": { "day": unknown };
    "visit.club.title": void;
    "visit.hours.text": { "from": unknown; "to": unknown };
    "visit.hours.title": void;
    "visit.languages": { "languages": unknown };
    "visit.title": void;
    "welcome.eyebrow": void;
    "welcome.guest": void;
    "welcome.lead": void;
    "welcome.nameHint": void;
    "welcome.nameLabel": void;
    "welcome.plate": { "name": unknown };
    "welcome.title": void;
  }
}

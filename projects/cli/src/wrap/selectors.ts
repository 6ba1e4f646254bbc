import { type Options, compile } from 'css-select';
import { type Box, HOST } from './template/boxes';
import type { Matcher } from './template/styles';

const ARGUMENT = String.raw`\((?:[^()]|\([^()]*\))*\)`;
const POSITION = '(?:first|last|only|nth|nth-last)-(?:child|of-type)';
const STRUCTURAL = new RegExp(`[>+~]|:${POSITION}`);
const HOSTS = new RegExp(String.raw`:host(-context)?(${ARGUMENT})?(\s*:host\b)?`, 'g');
/** An escape, an attribute, or else a pseudo-class or pseudo-element. */
const PSEUDO = new RegExp(String.raw`\\.|\[[^\]]*\]|::?([\w-]+)(${ARGUMENT})?`, 'g');
/** Any other, such as `:hover`, may come to hold for any element. */
const KNOWN = new RegExp(`^(root|${POSITION})$`);
const EARLIER_SIBLING = /[^\s>+~(),]+\s*[+~](?![^(]*\)|=)\s*/g;
const ANY = ':is(*)';

const OPTIONS: Options<Box, Box> = {
  // The tree changes between two questions.
  cacheResults: false,
  relativeSelector: false,
  adapter: {
    isTag: (box): box is Box => !!box,
    getName: ({ name }) => name,
    getAttributeValue: ({ attributes }, name) => attributes.get(name),
    hasAttrib: ({ attributes }, name) => attributes.has(name),
    getParent: ({ parent }) => parent,
    getChildren: ({ children }) => children,
    getSiblings: (box) => box.parent?.children ?? [box],
    getText: () => '',
    removeSubsets: (boxes) => boxes,
  },
};

/** Takes each pseudo-class that is not `known` to hold. */
function assuming(selector: string, known: RegExp): string {
  return selector.replace(PSEUDO, (written, name?: string, argument = '') => {
    if (!name || known.test(name)) return written;
    const inner = assuming(argument, known);
    if (name === 'not') return inner === argument ? written : ANY;
    return /^(is|where|has)$/.test(name) ? `:${name}${inner}` : ANY;
  });
}

/** The first class, unless it has an escape, or may stand within an argument. */
function neededClass(selector: string): string | undefined {
  return /^[^.([\\]*\.([\w-]+)(?:[\s.:>+~[]|$)/.exec(selector)?.[1];
}

export function isStructural(selector: string): boolean {
  return STRUCTURAL.test(selector);
}

export function hasPseudoElement(selector: string): boolean {
  return /::(?!ng-deep)|:(before|after)\b/.test(selector);
}

/** The ways in which a selector may match once the page runs. */
export function matchersOf(selector: string): Matcher[] {
  const plain = selector.replace(/::ng-deep|\/deep\/|>>>/g, ' ').replace(HOSTS, `[${HOST}]`);
  // In a loop or a branch, an element may come to stand at any position.
  const anywhere = assuming(plain, /^root$/).replace(EARLIER_SIBLING, '');
  try {
    return [...new Set([assuming(plain, KNOWN), anywhere])].map((each) => ({
      matches: compile(each, OPTIONS),
      needs: neededClass(each),
    }));
  } catch {
    // A part of it is known only to Sass or Less.
    return [];
  }
}

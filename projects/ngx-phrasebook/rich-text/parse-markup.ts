import { decodeEntities } from './entities';

export interface MarkupNode {
  /** Tells a tag from its siblings in every language, so that its view outlives a switch. */
  readonly id: string;
  /** `''` for a text. */
  readonly tag: string;
  /** All the text within. */
  readonly text: string;
  readonly children: readonly MarkupNode[];
}

type Draft = string | { readonly tag: string; readonly children: Draft[] };

const TAG = /(<\/?[a-z][\w-]*(?:\s[^<>]*|\/)?>)/i;
const MAX_DEPTH = 20;

function finish(drafts: readonly Draft[]): MarkupNode[] {
  const counts = new Map<string, number>();
  return drafts.filter(Boolean).map((draft) => {
    const tag = typeof draft === 'string' ? '' : draft.tag;
    const count = counts.get(tag) ?? 0;
    counts.set(tag, count + 1);
    const children = typeof draft === 'string' ? [] : finish(draft.children);
    const text =
      typeof draft === 'string'
        ? decodeEntities(draft)
        : children.map((child) => child.text).join('');
    return { id: `${tag} ${count}`, tag, text, children };
  });
}

/** Reads a message's tags, without their attributes. A tag that has no partner is text. */
export function parseMarkup(markup: string): MarkupNode[] {
  const drafts: Draft[] = [];
  const open: { tag: string; at: number }[] = [];
  markup.split(TAG).forEach((piece, index) => {
    const tag = index % 2 ? (/[\w-]+/.exec(piece) as RegExpExecArray)[0] : '';
    const partner = piece[1] === '/' ? open.map((each) => each.tag).lastIndexOf(tag) : -1;
    if (partner >= 0) {
      const [, ...children] = drafts.splice(open.splice(partner)[0].at);
      drafts.push({ tag, children });
    } else if (tag && (piece.endsWith('/>') || tag.toLowerCase() === 'br')) {
      drafts.push({ tag, children: [] });
    } else {
      if (tag && piece[1] !== '/' && open.length < MAX_DEPTH) open.push({ tag, at: drafts.length });
      drafts.push(piece);
    }
  });
  return finish(drafts);
}

/**
 * The names of HTML 4, and the common signs of HTML 5. A number sets the code point, and each word
 * after it takes the next. The browser's own table is not used, as the server has none.
 */
const NAMES = `
9 Tab NewLine 33 excl QUOT/quot num dollar percnt AMP/amp apos lpar rpar ast plus comma 46
period sol 58 colon semi LT/lt equals GT/gt quest commat 91 lbrack bsol rbrack 95 lowbar grave
123 lbrace vert rbrace 160 nbsp iexcl cent pound curren yen brvbar sect uml COPY/copy ordf laquo
not shy REG/reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14
frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml
Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute
Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute
ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash
ugrave uacute ucirc uuml yacute thorn yuml 338 OElig oelig 352 Scaron scaron 376 Yuml 402 fnof
710 circ 732 tilde 913 Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi
Omicron Pi Rho 931 Sigma Tau Upsilon Phi Chi Psi Omega 945 alpha beta gamma delta epsilon zeta
eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega
977 thetasym upsih 982 piv 8194 ensp emsp 8199 numsp 8201 thinsp hairsp ZeroWidthSpace zwnj zwj
lrm rlm dash/hyphen 8211 ndash mdash 8216 lsquo rsquo sbquo 8220 ldquo rdquo bdquo 8224 dagger
Dagger bull 8230 hellip 8240 permil 8242 prime Prime 8249 lsaquo rsaquo 8254 oline 8260 frasl
8288 NoBreak 8364 euro 8465 image 8470 numero 8472 weierp 8476 real 8482 trade 8501 alefsym 8592
larr uarr rarr darr harr 8629 crarr 8656 lArr uArr rArr dArr hArr 8704 forall 8706 part exist
8709 empty 8711 nabla isin notin 8715 ni 8719 prod 8721 sum minus 8727 lowast 8730 radic 8733
prop infin 8736 ang 8743 and or cap cup int 8756 there4 8764 sim 8773 cong 8776 asymp 8800 ne
equiv 8804 le ge 8834 sub sup nsub 8838 sube supe 8853 oplus 8855 otimes 8869 perp 8901 sdot
8968 lceil rceil lfloor rfloor 9674 loz 9733 starf star 9742 phone 9824 spades 9827 clubs 9829
hearts diams 10003 check 10007 cross 10216 lang rang`;

/** HTML reads the numbers 128 to 159 as Windows-1252 does. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function readNames(): ReadonlyMap<string, number> {
  const points = new Map<string, number>();
  let point = 0;
  for (const word of NAMES.trim().split(/\s/)) {
    if (/^\d/.test(word)) point = Number(word);
    else {
      for (const name of word.split('/')) points.set(name, point);
      point++;
    }
  }
  return points;
}

const POINTS = /* @__PURE__ */ readNames();

/** Replaces entities with their characters, once. One that names no character stays as written. */
export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (written, code?: string, name?: string) => {
    const point = name ? POINTS.get(name) : Number(`0${code}`);
    if (!point || point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) return written;
    return WINDOWS[point - 128] ?? String.fromCodePoint(point);
  });
}

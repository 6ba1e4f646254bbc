import { SchematicsException } from '@angular-devkit/schematics';

const EXAMPLE = '--origin https://shop.example';

export function readOrigin(text: string | undefined): URL {
  if (!text) throw new SchematicsException(`Say where the site is published, as in ${EXAMPLE}.`);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || !/^([\w.-]+|\[.+\])$/.test(url.hostname))
    throw new SchematicsException(`"${text}" is not an origin. Write it as in ${EXAMPLE}.`);
  if (url.href !== `${url.origin}/`)
    throw new SchematicsException(
      `An origin is only a scheme and a host, as in --origin ${url.origin}. A path belongs in the base href.`,
    );
  return url;
}

export const CONFIG_FILE = 'phrasebook.config.json';

/** What `ng add` and `phrasebook wrap` write where a workspace has no config. */
export const FIRST_CONFIG = `{
  "$schema": "./node_modules/ngx-phrasebook-cli/schema.json",
  "rules": { "hard-coded": "warning" }
}
`;

const { writeFileSync } = require('node:fs');

/** A Karma reporter that leaves the counts where `npm test` asks for them. */
function CountsReporter() {
  this.onRunComplete = (_browsers, { success, failed }) => {
    const file = process.env.KARMA_COUNTS_FILE;
    if (file) writeFileSync(file, JSON.stringify({ passed: success, failed }));
  };
}

module.exports = { 'reporter:counts': ['type', CountsReporter] };

module.exports = async (config) => {
  const { BROWSER_FLAGS, findBrowser } = await import('./scripts/lib/browser.mjs');
  process.env.CHROME_BIN = await findBrowser();

  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      require('./scripts/lib/karma-counts.cjs'),
    ],
    reporters: ['dots', 'counts'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    // On a busy machine, a long synchronous spec outlasts the defaults.
    browserNoActivityTimeout: 120_000,
    pingTimeout: 120_000,
    browsers: ['Headless'],
    customLaunchers: {
      Headless: {
        base: 'ChromeHeadless',
        flags: [
          ...BROWSER_FLAGS,
          // The launcher's fixed port would clash with another run's.
          '--remote-debugging-port=0',
          // Chromium will not start as root with its sandbox on.
          ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        ],
      },
    },
  });
};

/** Failed loads are logged, and the peers rethrow them from a timer. Keeps both out of the run. */
export function silenceFailedLoads(): void {
  beforeEach(() => {
    spyOn(console, 'warn');
    spyOn(console, 'error');
    jasmine.clock().install();
  });
  afterEach(() => jasmine.clock().uninstall());
}

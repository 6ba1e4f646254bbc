import { DIFFERENCES } from './differences';
import { PEERS } from './libraries';
import { Bench, type Pin } from './pins/pin';
import { silenceFailedLoads } from './quiet';

describe('A deliberate difference from ngx-translate:', () => {
  silenceFailedLoads();

  for (const [name, pin] of Object.entries<Pin>(DIFFERENCES)) {
    describe(`${name}:`, () => {
      it(`ours ${pin.title}`, () => {
        expect(pin.run(new Bench('ours'))).toEqual(pin.ours);
      });

      for (const peer of PEERS) {
        it(`${peer} behaves as documented`, () => {
          expect(pin.run(new Bench(peer))).toEqual('peers' in pin ? pin.peers : pin[`v${peer}`]);
        });
      }
    });
  }
});

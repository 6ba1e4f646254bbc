export type { IcuOptions } from './parse-icu';
export { withIcu } from './with-icu';

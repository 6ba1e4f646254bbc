export { withIcu } from './with-icu';

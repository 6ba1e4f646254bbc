export { provideMaterialDatepicker } from './provide-material-datepicker';
export { type MaterialDatesOptions, provideMaterialDates } from './provide-material-dates';
export { provideMaterialDirection } from './provide-material-direction';
export { provideMaterialPaginator } from './provide-material-paginator';
export { provideMaterialStepper } from './provide-material-stepper';

import type { Provider } from '@angular/core';
import { MatPaginatorIntl } from '@angular/material/paginator';
import type { LabelReader } from './label-reader';
import { bindLabels, provideIntl } from './provide-intl';

function rangeLabel(reader: LabelReader, page: number, pageSize: number, total: number): string {
  const count = Math.max(total, 0);
  const isEmpty = !count || !pageSize;
  const skipped = page * pageSize;
  // Material, too, shows a page beyond the end in full.
  const last = skipped < count ? Math.min(skipped + pageSize, count) : skipped + pageSize;
  return reader.text(`material.paginator.${isEmpty ? 'getEmptyRangeLabel' : 'getRangeLabel'}`, {
    start: reader.number(isEmpty ? 0 : skipped + 1),
    end: reader.number(isEmpty ? 0 : last),
    length: reader.number(count),
    count,
  });
}

/**
 * Makes the paginator's labels follow the language. Their keys begin with `material.paginator.`.
 *
 * ```ts
 * providers: [provideMaterialPaginator()]
 * ```
 */
export function provideMaterialPaginator(): Provider[] {
  return provideIntl(MatPaginatorIntl, (intl, reader) => {
    bindLabels(intl, 'paginator', (key) =>
      // Its colon would change sides.
      key === 'material.paginator.itemsPerPageLabel'
        ? reader.isolate(reader.text(key))
        : reader.text(key),
    );
    intl.getRangeLabel = (page, pageSize, length) =>
      reader.isolate(rangeLabel(reader, page, pageSize, length));
  });
}

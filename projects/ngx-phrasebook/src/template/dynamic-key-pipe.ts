import { Pipe, type PipeTransform } from '@angular/core';
import type { DynamicKey } from '../catalog/keys';

/**
 * `dynamicKey` for templates.
 *
 * ```html
 * {{ 'status.' + status | dynamicKey | translate }}
 * ```
 */
@Pipe({ name: 'dynamicKey' })
export class DynamicKeyPipe implements PipeTransform {
  transform(key: string): DynamicKey {
    return key as DynamicKey;
  }
}

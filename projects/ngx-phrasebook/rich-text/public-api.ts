export { TranslateHtmlPipe } from './translate-html-pipe';
export { TranslateRich } from './translate-rich';
export { type TranslateTagContext, TranslateTagDirective } from './translate-tag-directive';

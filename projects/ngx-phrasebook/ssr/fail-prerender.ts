/**
 * Makes the build fail on this page. Angular ignores a prerendered page's status and swallows what
 * its hooks throw, so the error has to come while the document is written out.
 */
export function failPrerender(page: Document, message: string): Node {
  const comment = page.createComment('');
  Object.defineProperty(comment, 'data', {
    get() {
      // `CommonEngine` has no response to mark either, but a visitor is waiting for its page.
      if (page.querySelector('[ng-server-context="ssg"]')) throw new Error(message);
      return '';
    },
  });
  return comment;
}

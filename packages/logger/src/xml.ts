/** A start or end tag, but not an empty element: its slash, its whole name, and its name without a namespace. */
const TAG = /<(\/?)((?:[\w.-]+:)?([\w.-]+))(?:\s[^<>]*)?(?<!\/)>/g;

/** What precedes a tag in a document, and seldom one in prose such as "Send <token>" or "Promise<Token>". */
const AFTER_TAG = /(?<=>(?:\r?\n[ \t]*)?)/y;

/** Where the end tag of the element that starts with `tags[start]` is. */
function endOf(tags: RegExpExecArray[], start: number): number | undefined {
  const name = tags[start]?.[2];
  let depth = 0;
  for (let at = start; at < tags.length; at++) {
    const tag = tags[at] as RegExpExecArray;
    if (tag[2] === name) depth += tag[1] ? -1 : 1;
    if (depth === 0) return tag.index;
  }
  return undefined;
}

/** Replaces what the XML elements of some names hold. An element that was cut short ends with the text. */
export function replaceElements(text: string, isChosen: (name: string) => boolean, replacement: string): string {
  const tags = [...text.matchAll(TAG)].filter((tag) => isChosen(tag[3] as string));
  let done = "";
  let copied = 0;
  tags.forEach(({ 0: whole, 1: slash, index }, at) => {
    if (slash || index < copied) return;
    AFTER_TAG.lastIndex = index;
    const end = endOf(tags, at) ?? (AFTER_TAG.test(text) ? text.length : undefined);
    if (end === undefined) return;
    done += text.slice(copied, index + whole.length) + replacement;
    copied = end;
  });
  return done + text.slice(copied);
}

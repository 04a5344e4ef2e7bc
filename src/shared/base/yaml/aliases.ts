import { isNode, visit } from 'yaml'
import type { Alias, Document, Node } from 'yaml'

/** What an alias stands for, written out, with the alias's comments. The caller has checked the limits on aliases. */
export function writtenOut(document: Document, alias: Alias): Node {
  const copy = document.createNode(alias.toJS(document, { maxAliasCount: -1 }), {
    aliasDuplicateObjects: false,
  })
  return Object.assign(copy, { comment: alias.comment, commentBefore: alias.commentBefore })
}

/** Writes out the aliases of `node`, so that it can change alone. */
export function unshare(document: Document, node: unknown): void {
  if (!isNode(node) || !node.anchor) return
  visit(document, {
    Alias: (_, alias) => (alias.resolve(document) === node ? writtenOut(document, alias) : undefined),
  })
  node.anchor = undefined
}

/** Likewise for all that it holds, before it is replaced or removed. */
export function unshareWithin(document: Document, node: unknown): void {
  if (isNode(node)) visit(node, { Node: (_, inner) => unshare(document, inner) })
}

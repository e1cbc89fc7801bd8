/**
 * A browser that translates the page swaps each text node for elements of its own. React then asks the parent to remove
 * a node that is no longer there, or to insert before it, and the error would take the whole page down.
 */
export function tolerateTranslation(): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- both are called on a node below
  const { insertBefore, removeChild } = Node.prototype
  const isSwapped = (node: Node | null, parent: Node): boolean => node instanceof Text && node.parentNode !== parent

  Node.prototype.removeChild = function <Child extends Node>(child: Child): Child {
    if (!isSwapped(child, this)) removeChild.call(this, child)
    return child
  }
  Node.prototype.insertBefore = function <Child extends Node>(child: Child, before: Node | null): Child {
    insertBefore.call(this, child, isSwapped(before, this) ? null : before)
    return child
  }
}

package dev.cobtree.syntax.runtime;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/**
 * The children of a node. Most nodes have one, which is held without an array: that makes a tree a
 * quarter smaller than ANTLR's lists would.
 */
final class Children extends AbstractList<ParseTree> implements RandomAccess {
  private @Nullable ParseTree first;

  /** The children after the first, then nulls. */
  private @Nullable ParseTree @Nullable [] others;

  /** It changes with every insertion and removal, so the inherited count can hold it. */
  @Override
  public int size() {
    return modCount;
  }

  @Override
  public ParseTree get(int index) {
    Objects.checkIndex(index, modCount);
    return Objects.requireNonNull(index == 0 ? first : Objects.requireNonNull(others)[index - 1]);
  }

  @Override
  public ParseTree set(int index, ParseTree child) {
    ParseTree old = get(index);
    put(index, child);
    return old;
  }

  @Override
  public boolean add(ParseTree child) {
    put(modCount++, child);
    return true;
  }

  @Override
  public void add(int index, ParseTree child) {
    Objects.checkIndex(index, modCount + 1);
    for (int at = modCount; at > index; at--) {
      put(at, get(at - 1));
    }
    put(index, child);
    modCount++;
  }

  @Override
  public ParseTree remove(int index) {
    ParseTree old = get(index);
    for (int at = index; at < modCount - 1; at++) {
      put(at, get(at + 1));
    }
    put(--modCount, null);
    return old;
  }

  private void put(int index, @Nullable ParseTree child) {
    if (index == 0) {
      first = child;
      return;
    }
    if (others == null) {
      others = new ParseTree[4];
    } else if (index > others.length) {
      others = Arrays.copyOf(others, others.length * 2);
    }
    others[index - 1] = child;
  }
}

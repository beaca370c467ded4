package dev.cobtree.syntax.runtime;

import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/**
 * The children of a node, in 16 bytes. Most nodes have one child, which is held without an array. A
 * subclass of {@link AbstractList} would take half as much again for its count of changes.
 */
final class Children extends AbstractCollection<ParseTree>
    implements List<ParseTree>, RandomAccess {
  private static final int LARGEST_ARRAY = 8;

  /** Null, one child, an array of even length whose last place may be empty, or a {@link Many}. */
  private @Nullable Object content;

  private static final class Many {
    ParseTree[] nodes;
    int size;

    Many(ParseTree[] nodes) {
      this.nodes = nodes;
      size = nodes.length;
    }
  }

  /** Lends the rarer operations of a list to the few that are written here. */
  private final class View extends AbstractList<ParseTree> {
    @Override
    public int size() {
      return Children.this.size();
    }

    @Override
    public ParseTree get(int index) {
      return Children.this.get(index);
    }

    @Override
    public ParseTree set(int index, ParseTree child) {
      return Children.this.set(index, child);
    }

    @Override
    public void add(int index, ParseTree child) {
      Children.this.add(index, child);
    }

    @Override
    public ParseTree remove(int index) {
      return Children.this.remove(index);
    }
  }

  @Override
  public int size() {
    Object held = content;
    if (held == null) {
      return 0;
    }
    if (held.getClass() == ParseTree[].class) {
      ParseTree[] few = (ParseTree[]) held;
      return few[few.length - 1] == null ? few.length - 1 : few.length;
    }
    return held instanceof Many many ? many.size : 1;
  }

  @Override
  public ParseTree get(int index) {
    Object held = content;
    ParseTree child = null;
    if (held != null && held.getClass() == ParseTree[].class) {
      child = ((ParseTree[]) held)[index];
    } else if (held instanceof Many many) {
      child = many.nodes[index];
    } else if (index == 0) {
      child = (ParseTree) held;
    }
    if (child == null) {
      throw new IndexOutOfBoundsException(index);
    }
    return child;
  }

  @Override
  public boolean add(ParseTree child) {
    Object held = content;
    if (held == null) {
      content = child;
    } else if (held.getClass() == ParseTree[].class) {
      addTo((ParseTree[]) held, child);
    } else if (held instanceof Many many) {
      if (many.size == many.nodes.length) {
        many.nodes = Arrays.copyOf(many.nodes, many.size + many.size / 2);
      }
      many.nodes[many.size++] = child;
    } else {
      content = new ParseTree[] {(ParseTree) held, child};
    }
    return true;
  }

  private void addTo(ParseTree[] few, ParseTree child) {
    int length = few.length;
    if (few[length - 1] == null) {
      few[length - 1] = child;
    } else if (length == LARGEST_ARRAY) {
      content = new Many(few);
      add(child);
    } else {
      ParseTree[] more = new ParseTree[length + 2];
      for (int i = 0; i < length; i++) {
        more[i] = few[i];
      }
      more[length] = child;
      content = more;
    }
  }

  @Override
  public ParseTree set(int index, ParseTree child) {
    ParseTree old = get(index);
    if (content instanceof ParseTree[] few) {
      few[index] = child;
    } else if (content instanceof Many many) {
      many.nodes[index] = child;
    } else {
      content = child;
    }
    return old;
  }

  @Override
  public void add(int index, ParseTree child) {
    int size = size();
    Objects.checkIndex(index, size + 1);
    add(child);
    for (int at = size; at > index; at--) {
      set(at, get(at - 1));
    }
    set(index, child);
  }

  @Override
  public ParseTree remove(int index) {
    ParseTree old = get(index);
    if (content instanceof Many many) {
      System.arraycopy(many.nodes, index + 1, many.nodes, index, --many.size - index);
      Arrays.fill(many.nodes, many.size, many.size + 1, null);
      return old;
    }
    List<ParseTree> rest = new ArrayList<>(this);
    rest.remove(index);
    content = null;
    addAll(rest);
    return old;
  }

  @Override
  public void clear() {
    content = null;
  }

  @Override
  public Iterator<ParseTree> iterator() {
    return new View().iterator();
  }

  @Override
  public ListIterator<ParseTree> listIterator() {
    return new View().listIterator();
  }

  @Override
  public ListIterator<ParseTree> listIterator(int index) {
    return new View().listIterator(index);
  }

  @Override
  public boolean addAll(int index, Collection<? extends ParseTree> more) {
    return new View().addAll(index, more);
  }

  @Override
  public int indexOf(Object child) {
    return new View().indexOf(child);
  }

  @Override
  public int lastIndexOf(Object child) {
    return new View().lastIndexOf(child);
  }

  @Override
  public List<ParseTree> subList(int from, int to) {
    return new View().subList(from, to);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return new View().equals(other);
  }

  @Override
  public int hashCode() {
    return new View().hashCode();
  }
}

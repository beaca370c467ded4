package dev.cobtree.data;

import dev.cobtree.model.DataItem;
import dev.cobtree.symbols.DataEntry;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The items of a file, as views that are made when they are asked for. */
final class ItemList extends AbstractList<DataItem> implements RandomAccess {

  private final List<DataEntry> entries;
  private final DataAnalysis data;

  ItemList(List<DataEntry> entries, DataAnalysis data) {
    this.data = data;
    this.entries = entries;
  }

  @Override
  public DataItem get(int index) {
    return new ItemView(entries.get(index), data);
  }

  @Override
  public int size() {
    return entries.size();
  }
}

package dev.cobtree.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A data item with its place in its record and the bytes that it starts with. Items are immutable
 * and safe to share between threads. Only the library implements this interface.
 *
 * <p>Level-88 entries are {@link #conditions} of an item. Constants are not items. The members that
 * an item gets from TYPE, LIKE or SAME AS are items, located where they were described.
 */
public interface DataItem {
  /** The position in the file's list of items, which is flat and in source order. */
  int index();

  /** The name of the program that describes the item; null in a copybook that is read alone. */
  @Nullable String program();

  /** Null in a copybook that has no section header. */
  @Nullable Section section();

  int level();

  /** As written; null for FILLER. */
  @Nullable String name();

  /** The group that holds the item; for level 66, its record. Null for a record. */
  @Nullable DataItem parent();

  /** The items whose {@link #parent} this is, in source order. */
  List<DataItem> children();

  /** Where the level number stands. */
  Location location();

  /** The index of the level number's token, which is the first token of the entry's tree node. */
  int tokenIndex();

  /** The PICTURE string as written, or as LIKE, TYPE or a VALUE supplies it. */
  @Nullable String picture();

  /** How the dialect stores the item, whichever word the USAGE clause has. */
  Usage usage();

  Category category();

  /** Bytes from the start of the record to the first occurrence; empty if it cannot be known. */
  OptionalInt offset();

  /** Bytes in one occurrence, with tables at their largest; empty if it cannot be known. */
  OptionalInt size();

  /**
   * Bytes from one occurrence to the next; empty if it cannot be known. It exceeds the size where
   * slack bytes align each occurrence, and equals it for an item that is no table.
   */
  default OptionalInt stride() {
    return size();
  }

  /** Null if the item has no OCCURS clause. */
  @Nullable Occurs occurs();

  /** The name in the REDEFINES clause, or null. */
  @Nullable String redefines();

  /** What the VALUE clause gives: at most one value, except in the table format. */
  List<Value> values();

  /** The level-88 entries of the item. */
  List<Condition> conditions();

  /** The exact value of a numeric item's VALUE, without trailing zeros; null if there is none. */
  @Nullable BigDecimal number();

  /**
   * The storage of the first occurrence when the program starts. Time and memory depend on the
   * bytes returned, not on the size of the item.
   *
   * @param maximumBytes a longer image is cut to this length
   * @return null if the size cannot be known
   */
  @Nullable Image image(int maximumBytes);
}

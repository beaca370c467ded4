       01  :TAG:-RECORD.
           05  :TAG:-KEY  PIC 9(6) VALUE 42.
           05  :TAG:-TEXT REDEFINES :TAG:-KEY PIC X(6).

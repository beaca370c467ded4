000010* cobtree: --dialect ibm --format fixed
000020 01  LONG-                                                        IDENT002
000030-    NAME PIC 9(6) VALUE 123                                      IDENT003
000040* A comment and a blank line may stand between the parts.
000050
000060-    456.
000070 01  PADDED PIC X(12) VALUE                                   "AB
000080-    "CD".
000090 01  QUOTED PIC X(12) VALUE                                   "AB"
000100-    ""Z".
000110/ A slash begins a comment too.

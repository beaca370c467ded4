      * LIKE, dates, constants and aligned pointers.
      * cobtree: --dialect ile --format fixed
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ILE-DESCRIPTIONS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  AMOUNT     PIC S9(3)V9 COMP-3.
       01  TOTAL      LIKE AMOUNT (+2) VALUE 12345.6.
       01  AMOUNT-SIZE CONSTANT AS LENGTH OF AMOUNT.
       01  BYTES-USED PIC 9 VALUE AMOUNT-SIZE.
       01  DUE        FORMAT DATE "%d.%m.@Y" VALUE "01.02.2003".
       01  STAMP      FORMAT TIMESTAMP.
       01  LOCAL-DAY  FORMAT DATE SIZE 12 LOCALE.
       01  SLOTS.
           05  SLOT OCCURS 2.
               10  LABEL-TEXT PIC X(14).
               10  TARGET     POINTER.
               10  REMARK     PIC X(5).

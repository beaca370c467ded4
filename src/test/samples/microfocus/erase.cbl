      * cobtree: --dialect microfocus
       IDENTIFICATION DIVISION.
       PROGRAM-ID. WIPE.
       DATA DIVISION.
       SCREEN SECTION.
       01  BANNER FOREGROUND-COLOR 7 HIGH.
           05  LINE 1 VALUE "STOCK" LOW.
       PROCEDURE DIVISION.
           DISPLAY (1, 1) ERASE
           DISPLAY (24, 1) ERASE "READY"
           STOP RUN.

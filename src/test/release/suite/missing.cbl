      * cobtree: --dialect ibm --format fixed
       IDENTIFICATION DIVISION.
       PROGRAM-ID. GAPS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ORDER-LINE.
           05  BEFORE-IT PIC X VALUE "A".
           COPY NOWHERE.
           05  AFTER-IT PIC X VALUE "B".
       PROCEDURE DIVISION.
           GOBACK.

      * cobtree: --dialect standard --format fixed
      * The validation suite leaves names and clauses to be filled in.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BLANKS.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LEDGER ASSIGN TO XXXXX001.
       I-O-CONTROL.
           XXXXX053.

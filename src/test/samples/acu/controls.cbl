identification division.
program-id. stock-form is resident program.
author. The stock team.
    An entry may run on in Area B.
| A bar begins a comment.
data division.
working-storage section.
78  grey                value x#0807.
77  main-window         handle of window.
77  plain-font          usage handle of font small-font.
77  chart               handle.
77  bin-name            pic x(10) value "A|1".  | but not in a literal
77  answer              pic 9.
77  key-code            pic 9(4).
77  count-1             pic s9(4) comp-1 value 7.
01  bin-names.
    03  bin-entry       pic x(10) occurs 3.
screen section.
01  form exception procedure on-key.
    03  label "Bin" line 2 col 2 size 8 cells.
    03  bin-field entry-field id = 1, 3-d, line, col + 2 value bin-name
        max-text 10 after procedure is on-key thru on-key-end.
    03  list-box using multiple bin-names lines 3 display-columns = (1, 10).
    03  push-button title "Go" ok-button enabled = true.
    03  character.
        05  "F1 helps" line 5 low output right.
procedure division.
main-line.
    accept plain-font from standard object "small-font"
    display standard graphical window lines 12 size 40 screen line 1
        cell size = label font plain-font color grey link to thread
        title "Bins" with system menu no scroll handle in main-window
    display form
    display bar at line 3 col 1 size 40 width 2 handle in chart end-display
    display "Stock" upon global window title
    display bin-name line answer + 1 position 2 size 20 centered high
    accept form until key-code = 13 on exception key-code continue end-accept
    accept event before time 10
    modify bin-field, value "A1", not permanent end-modify
    modify chart @Scale = 2 "Redraw" (1, 2) giving answer
    inquire bin-field value in bin-name, max-text in answer
    if answer = @ChartDone
        move bin-name to count-1 with conversion
    end-if
    create "Charts" namespace is "Tools" handle in chart
    set chart to handle of bin-field
    set input window to main-window
    display message box "Keep " bin-name "?" title "Bins" type 2 giving answer
    close window main-window
    destroy form, chart
    exit program answer.
on-key.
    continue.
on-key-end.
    exit.

# The five chapters give the hours of 2009, when ClearPort closed at 17:15 in New
# York. The close later moved to 17:00. No amending notice has been found, so the
# date is inferred: it is the one on which Globex's close moved.
version: 1
resolutions:
  - product: 9T
    effective: 2015-09-21
    inferred: true
    source: Inferred from a broker's advisory on Globex's hours, and from CME's later pages, which give 17:00 for ClearPort too.
    terms: {clearport_close: "17:00"}
  - product: 5M
    effective: 2015-09-21
    inferred: true
    source: Inferred from a broker's advisory on Globex's hours, and from CME's later pages, which give 17:00 for ClearPort too.
    terms: {clearport_close: "17:00"}
  - product: 5N
    effective: 2015-09-21
    inferred: true
    source: Inferred from a broker's advisory on Globex's hours, and from CME's later pages, which give 17:00 for ClearPort too.
    terms: {clearport_close: "17:00"}
  - product: 4W
    effective: 2015-09-21
    inferred: true
    source: Inferred from a broker's advisory on Globex's hours, and from CME's later pages, which give 17:00 for ClearPort too.
    terms: {clearport_close: "17:00"}
  - product: 5H
    effective: 2015-09-21
    inferred: true
    source: Inferred from a broker's advisory on Globex's hours, and from CME's later pages, which give 17:00 for ClearPort too.
    terms: {clearport_close: "17:00"}

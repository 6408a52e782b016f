format: jb-book
root: book/index
parts:
  - caption: Foundations
    numbered: 1
    chapters:
      - file: book/foundations/units
      - file: book/foundations/mixing
  - caption: Jet devices
    numbered: 1
    chapters:
      - file: book/jet-devices/jet-pump-characteristic
      - file: book/jet-devices/jet-pump-sizing
  - caption: Reference
    chapters:
      - file: book/reference/verification
        sections:
          - file: book/reference/verification/jet-pump
      - file: book/reference/errata
        sections:
          - file: book/reference/errata/jet-pump
      - file: book/reference/package
        sections:
          - file: book/reference/package/mixing
          - file: book/reference/package/jet-pump
          - file: book/reference/package/explorer
      - file: book/reference/bibliography

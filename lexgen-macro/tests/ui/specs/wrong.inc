// A range that runs backwards.
Digit = [9-0]

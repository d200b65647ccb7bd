Digits = [0-9]+
